package dev.foil.internal.compiler.bytecode;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Notes the classes that one run of the compiler asks for, and shares them out among its sources. The compiler asks
 * only once for each, and only for a name that stands in a source or in a class file that it has read. So a source
 * depends on those that it names, and on those that these lead to.
 */
final class DependencyTracker {
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\u+(\\p{XDigit}{4})");

    private record Lookup(String simpleName, long fingerprint, Set<String> mentions) {}

    private final Map<String, Lookup> lookups = new HashMap<>();

    void note(String internalName, byte @Nullable [] classFile) {
        if (!lookups.containsKey(internalName) && canChange(internalName, classFile != null)) {
            String simpleName = internalName.substring(internalName.lastIndexOf('/') + 1);
            Set<String> mentions =
                    classFile == null ? Set.of() : ConstantPool.of(classFile).mentionedTypes();
            lookups.put(internalName, new Lookup(simpleName, ClassFiles.fingerprintOf(classFile), mentions));
        }
    }

    Dependencies of(String java) {
        Set<String> words = wordsIn(java);
        Deque<String> pending = new ArrayDeque<>();
        lookups.forEach((name, lookup) -> {
            if (words.contains(lookup.simpleName())) {
                pending.add(name);
            }
        });
        Map<String, Long> fingerprints = new TreeMap<>();
        while (!pending.isEmpty()) {
            String name = pending.remove();
            Lookup lookup = lookups.get(name);
            if (lookup != null && fingerprints.put(name, lookup.fingerprint()) == null) {
                pending.addAll(lookup.mentions());
            }
        }
        return new Dependencies(Collections.unmodifiableMap(fingerprints));
    }

    /** The JDK stays compatible, and no application adds a class to its packages or to Foil's. */
    private static boolean canChange(String internalName, boolean found) {
        if (internalName.startsWith("java/")) {
            return false;
        }
        if (internalName.startsWith("dev/foil/")) {
            return found;
        }
        return !found || ClassLoader.getPlatformClassLoader().getResource(internalName + ".class") == null;
    }

    private static Set<String> wordsIn(String escapedJava) {
        String java = !escapedJava.contains("\\u")
                ? escapedJava
                : UNICODE_ESCAPE
                        .matcher(escapedJava)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
        char[] chars = java.toCharArray();
        Set<String> words = new HashSet<>();
        int start = 0;
        for (int end = 0; end <= chars.length; end++) {
            if (end == chars.length || !isWordPart(chars[end])) {
                if (end > start) {
                    words.add(java.substring(start, end));
                }
                start = end + 1;
            }
        }
        return words;
    }

    private static boolean isWordPart(char c) {
        return (c >= 'a' && c <= 'z') || Character.isJavaIdentifierPart(c) || Character.isSurrogate(c);
    }
}
