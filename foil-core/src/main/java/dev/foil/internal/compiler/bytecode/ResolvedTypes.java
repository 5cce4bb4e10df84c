package dev.foil.internal.compiler.bytecode;

import dev.foil.internal.compiler.codegen.SourceMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * The types that the compiler found in one template, by the offset of a method's or a variable's name. They are kept
 * beside the class files as text, so that reading them takes no compiler.
 */
public record ResolvedTypes(Map<Integer, Invocation> calls, Map<Integer, Type> variables) {
    /** For a template that was not compiled. */
    public static final ResolvedTypes NONE = new ResolvedTypes(Map.of(), Map.of());

    private static final String CALL = "c";
    private static final String VARIABLE = "v";
    private static final String TYPE = "t";

    /**
     * An erased type, with its erased type arguments.
     *
     * @param name as {@link Class#getName} gives it, or {@code null} in letters for the type of that literal
     */
    public record Type(String name, List<String> arguments) {
        public boolean is(Class<?> type) {
            return name.equals(type.getName());
        }
    }

    /**
     * A call.
     *
     * @param owner declares the method
     * @param result as the method declares it, whatever was inferred
     */
    public record Invocation(Type owner, Type receiver, Type result, List<Type> arguments) {}

    /** Reads what a {@link Writer} wrote about a template's Java. */
    public static ResolvedTypes read(String text, SourceMap map) {
        // Foil's own code can map to the same offset as a name that follows it.
        return read(
                text, java -> map.templateOffset(java + 1) == map.templateOffset(java) ? -1 : map.templateOffset(java));
    }

    /** Reads what {@link #text} gave. */
    static ResolvedTypes read(String text) {
        return read(text, offset -> offset);
    }

    private static ResolvedTypes read(String text, IntUnaryOperator inTemplate) {
        ResolvedTypes read = new ResolvedTypes(new HashMap<>(), new HashMap<>());
        List<Type> types = new ArrayList<>();
        for (String line : text.lines().toList()) {
            List<String> words = List.of(line.split(" ", -1));
            List<String> rest = words.subList(2, words.size());
            if (words.get(0).equals(TYPE)) {
                types.add(new Type(words.get(1), rest));
                continue;
            }
            int offset = inTemplate.applyAsInt(Integer.parseInt(words.get(1)));
            if (offset < 0) {
                continue;
            }
            List<Type> used = new ArrayList<>();
            for (String number : rest) {
                used.add(types.get(Integer.parseInt(number)));
            }
            if (words.get(0).equals(VARIABLE)) {
                read.variables.put(offset, used.get(0));
            } else {
                read.calls.put(
                        offset, new Invocation(used.get(0), used.get(1), used.get(2), used.subList(3, used.size())));
            }
        }
        return read;
    }

    /** With the template's offsets, so that reading it takes no translation either. */
    String text() {
        Writer out = new Writer();
        new TreeMap<>(calls).forEach(out::call);
        new TreeMap<>(variables).forEach(out::variable);
        return out.toString();
    }

    /** Writes a line for each call and variable, in which a number stands for a type of an earlier line. */
    static final class Writer {
        private final StringBuilder text = new StringBuilder();
        private final Map<String, Integer> numbers = new HashMap<>();

        void call(int offset, Invocation call) {
            List<Type> types = new ArrayList<>(List.of(call.owner(), call.receiver(), call.result()));
            types.addAll(call.arguments());
            line(CALL, offset, types);
        }

        void variable(int offset, Type type) {
            line(VARIABLE, offset, List.of(type));
        }

        @Override
        public String toString() {
            return text.toString();
        }

        private void line(String kind, int offset, List<Type> types) {
            StringBuilder line = new StringBuilder(kind).append(' ').append(offset);
            for (Type type : types) {
                String words = type.arguments().isEmpty()
                        ? type.name()
                        : type.name() + " " + String.join(" ", type.arguments());
                if (numbers.putIfAbsent(words, numbers.size()) == null) {
                    text.append(TYPE).append(' ').append(words).append('\n');
                }
                line.append(' ').append(numbers.get(words));
            }
            text.append(line).append('\n');
        }
    }
}
