package dev.foil.internal.compiler.codegen;

import dev.foil.internal.compiler.parse.SyntaxTree;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** Declares the registered functions and extension methods that a template mentions as methods of its class. */
final class Delegates {
    /** By owner and name. Only types of the JDK hang on the owner, so it keeps no class loader alive. */
    private static final ClassValue<Map<String, List<String>>> WRITTEN = new ClassValue<>() {
        @Override
        protected Map<String, List<String>> computeValue(Class<?> owner) {
            return new ConcurrentHashMap<>();
        }
    };

    private Delegates() {}

    static void declare(SyntaxTree tree, CodegenOptions options, JavaWriter out) {
        // Only those mentioned, and sorted: other registrations then leave the code, and its hash, as it is.
        for (String name : new TreeSet<>(tree.methodNames())) {
            Class<?> owner = options.methods().get(name);
            if (owner != null) {
                WRITTEN.get(owner)
                        .computeIfAbsent(name, first -> delegates(owner, name))
                        .forEach(out::code);
            } else if (options.functions().contains(name)) {
                out.code("public dev.foil.Value " + name + "(java.lang.Object... a) { return " + JavaGenerator.RUNTIME
                        + ".call(\"" + name + "\", a); }");
            }
        }
    }

    /** Of a method that a generic supertype has too, reflection lists both. The one with the narrower result is kept. */
    private static List<String> delegates(Class<?> owner, String name) {
        TypeSpeller types = new TypeSpeller(owner);
        Map<List<Class<?>>, Method> byParameters = new HashMap<>();
        for (Method method : TypedMethods.named(owner, name)) {
            if (TypedMethods.isOffered(method)) {
                byParameters.merge(
                        Arrays.stream(method.getGenericParameterTypes())
                                .<Class<?>>map(types::erase)
                                .toList(),
                        method,
                        (a, b) -> a.getDeclaringClass().isAssignableFrom(b.getDeclaringClass())
                                        || !types.erase(b.getGenericReturnType())
                                                .isAssignableFrom(types.erase(a.getGenericReturnType()))
                                ? b
                                : a);
            }
        }
        return byParameters.values().stream()
                .map(method -> delegate(owner, method, types))
                .sorted()
                .toList();
    }

    private static String delegate(Class<?> owner, Method method, TypeSpeller types) {
        StringJoiner parameters = new StringJoiner(", ", "(", ")");
        StringJoiner arguments = new StringJoiner(", ", "(", ")");
        Type[] parameterTypes = method.getGenericParameterTypes();
        for (int i = 0; i < parameterTypes.length; i++) {
            String type = types.spell(parameterTypes[i]);
            boolean variable = method.isVarArgs() && i == parameterTypes.length - 1;
            parameters.add((variable ? type.substring(0, type.length() - 2) + "..." : type) + " a" + i);
            arguments.add("a" + i);
        }
        StringJoiner variables = new StringJoiner(", ", "<", "> ").setEmptyValue("");
        for (TypeVariable<Method> variable : method.getTypeParameters()) {
            variables.add(variable.getName() + " extends " + types.spell(variable.getBounds(), " & "));
        }
        String thrown = types.spell(method.getGenericExceptionTypes(), ", ");
        String result = types.spell(method.getGenericReturnType());
        String target = "((" + types.spell(owner) + ") " + JavaGenerator.RUNTIME + ".methods(" + types.spell(owner)
                + ".class))";
        // The result's cast is for an owner that is generic itself, whose methods are erased.
        return "public " + variables + result + " " + method.getName() + parameters
                + (thrown.isEmpty() ? "" : " throws " + thrown) + " { "
                + (method.getReturnType() == void.class ? "" : "return (" + result + ") ") + target + "."
                + method.getName() + arguments + "; }";
    }
}
