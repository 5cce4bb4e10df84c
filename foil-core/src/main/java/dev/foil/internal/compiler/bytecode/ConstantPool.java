package dev.foil.internal.compiler.bytecode;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The little that Foil needs from a class file: what its constant pool names, and what it declares. */
public final class ConstantPool {
    private static final int VERSION_OFFSET = 6;
    private static final int POOL_SIZE_OFFSET = 8;
    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;
    private static final int STRING = 8;
    private static final int FIELD = 9;
    private static final int METHOD = 10;
    /** The size of each other kind of entry, by its tag (JVM specification, section 4.4). */
    private static final int[] SIZES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    private final ByteBuffer bytes;
    /** Where each entry starts, after its tag. */
    private final int[] offsets;

    private final int end;
    private @Nullable Map<Member, Integer> members;

    /** A field, a method or a constructor. */
    record Member(String name, String descriptor) {}

    record Reference(String owner, Member member) {}

    private ConstantPool(byte[] classFile) {
        bytes = ByteBuffer.wrap(classFile);
        offsets = new int[bytes.getChar(POOL_SIZE_OFFSET)];
        int position = POOL_SIZE_OFFSET + 2;
        int index = 1;
        while (index < offsets.length) {
            int tag = classFile[position++];
            offsets[index] = position;
            position += tag == UTF8 ? 2 + bytes.getChar(position) : SIZES[tag];
            index += tag == LONG || tag == DOUBLE ? 2 : 1;
        }
        end = position;
    }

    public static ConstantPool of(byte[] classFile) {
        return new ConstantPool(classFile);
    }

    /** The string constants, interned as the running class's are. */
    public List<String> strings() {
        return entries(STRING)
                .mapToObj(offset -> utf8(bytes.getChar(offset)).intern())
                .toList();
    }

    int majorVersion() {
        return bytes.getChar(VERSION_OFFSET);
    }

    int modifiers() {
        return bytes.getChar(end);
    }

    String className() {
        return classAt(end + 2);
    }

    /** The superclass and the interfaces. */
    List<String> supertypes() {
        List<String> supertypes = new ArrayList<>(List.of(classAt(end + 4)));
        for (int i = 0; i < bytes.getChar(end + 6); i++) {
            supertypes.add(classAt(end + 8 + 2 * i));
        }
        return supertypes;
    }

    /** The modifiers of each member that the class declares. */
    Map<Member, Integer> members() {
        if (members == null) {
            members = readMembers();
        }
        return members;
    }

    private Map<Member, Integer> readMembers() {
        Map<Member, Integer> found = new HashMap<>();
        int position = end + 8 + 2 * bytes.getChar(end + 6);
        // The table of fields, then that of methods.
        for (int table = 0; table < 2; table++) {
            int count = bytes.getChar(position);
            position += 2;
            for (int i = 0; i < count; i++) {
                found.put(memberAt(position + 2), (int) bytes.getChar(position));
                int attributes = bytes.getChar(position + 6);
                position += 8;
                for (; attributes > 0; attributes--) {
                    position += 6 + bytes.getInt(position + 2);
                }
            }
        }
        return found;
    }

    /** Every class that is named, in descriptors and signatures too, among other text that only looks like one. */
    Set<String> mentionedTypes() {
        Set<String> types = new HashSet<>();
        for (int offset : entries(UTF8).toArray()) {
            for (StringTokenizer parts = new StringTokenizer(utf8At(offset), ";<>():"); parts.hasMoreTokens(); ) {
                String part = parts.nextToken();
                types.add(part);
                // In a descriptor, only the letters of primitives and brackets come before a class's L.
                types.add(part.substring(part.indexOf('L') + 1));
            }
        }
        return types;
    }

    /** The fields and methods of classes that the code uses. Those of interfaces are all public. */
    List<Reference> references() {
        return IntStream.concat(entries(FIELD), entries(METHOD))
                .mapToObj(offset -> new Reference(classAt(offset), memberAt(offsets[bytes.getChar(offset + 2)])))
                .toList();
    }

    private Member memberAt(int position) {
        return new Member(utf8(bytes.getChar(position)), utf8(bytes.getChar(position + 2)));
    }

    private IntStream entries(int tag) {
        return IntStream.of(offsets).filter(offset -> offset > 0 && bytes.get(offset - 1) == tag);
    }

    private String classAt(int position) {
        return utf8(bytes.getChar(offsets[bytes.getChar(position)]));
    }

    private String utf8(int index) {
        return utf8At(offsets[index]);
    }

    private String utf8At(int offset) {
        try {
            return new DataInputStream(new ByteArrayInputStream(bytes.array(), offset, end)).readUTF();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
