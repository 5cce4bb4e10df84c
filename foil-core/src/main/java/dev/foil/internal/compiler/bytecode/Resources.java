package dev.foil.internal.compiler.bytecode;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes and reads the files that precompiling leaves on the class path. Each ends in a checksum. */
final class Resources {
    /** The number is that of the format. With each change of it, the files of other versions are never opened. */
    static final String FOLDER = "META-INF/foil/3/";

    @FunctionalInterface
    interface Writer {
        void writeTo(DataOutputStream out) throws IOException;
    }

    @FunctionalInterface
    interface Reader<T> {
        T readFrom(DataInputStream in) throws IOException;
    }

    private Resources() {}

    static byte[] write(Writer writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            writer.writeTo(out);
            out.writeLong(ClassFiles.fingerprintOf(bytes.toByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Null if there is no such file, or if it is of no use: the compiler can always stand in. */
    static <T> @Nullable T read(String name, ClassLoader loader, Reader<T> reader) {
        try (InputStream in = loader.getResourceAsStream(name)) {
            return in == null ? null : reader.readFrom(checked(in.readAllBytes()));
        } catch (IOException e) {
            System.getLogger("dev.foil")
                    .log(System.Logger.Level.WARNING, "The precompiled file " + name + " is ignored: " + e);
            return null;
        }
    }

    /** Of any length, which {@code writeUTF} does not take. */
    static void writeText(String text, DataOutputStream out) throws IOException {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(utf8.length);
        out.write(utf8);
    }

    static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }

    static void writeTexts(Collection<String> texts, DataOutputStream out) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            writeText(text, out);
        }
    }

    static List<String> readTexts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(readText(in));
        }
        return texts;
    }

    private static DataInputStream checked(byte[] file) throws IOException {
        byte[] content = Arrays.copyOf(file, Math.max(0, file.length - Long.BYTES));
        if (content.length == 0 || ByteBuffer.wrap(file).getLong(content.length) != ClassFiles.fingerprintOf(content)) {
            throw new IOException("Its checksum is wrong. Does the build filter it as text?");
        }
        return new DataInputStream(new ByteArrayInputStream(content));
    }
}
