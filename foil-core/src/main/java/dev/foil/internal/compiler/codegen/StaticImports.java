package dev.foil.internal.compiler.codegen;

import dev.foil.internal.compiler.parse.SyntaxTree;
import dev.foil.internal.compiler.parse.Token;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A method of a template's class hides a static import, so a name of Foil's that yields has to stay out of it. */
public final class StaticImports {
    private StaticImports() {}

    /** The options for one file. */
    public static CodegenOptions respect(SyntaxTree tree, CodegenOptions options, ClassLoader loader) {
        Map<String, Class<?>> methods = new HashMap<>(options.methods());
        for (List<Token> tokens : tree.imports()) {
            if (tokens.size() > 3 && tokens.get(0).is("static")) {
                Token member = tokens.get(tokens.size() - 1);
                String type = tokens.subList(1, tokens.size() - 2).stream()
                        .map(Token::text)
                        .collect(Collectors.joining());
                methods.entrySet()
                        .removeIf(method -> TypedMethods.yields(method.getValue(), method.getKey())
                                && (member.is("*")
                                        ? hasStatic(type, method.getKey(), loader)
                                        : member.is(method.getKey())));
            }
        }
        return methods.size() == options.methods().size()
                ? options
                : new CodegenOptions(
                        options.templateClass(),
                        options.alias(),
                        options.autoescape(),
                        options.functions(),
                        Map.copyOf(methods));
    }

    private static boolean hasStatic(String typeName, String name, ClassLoader loader) {
        try {
            return TypedMethods.named(Class.forName(typeName, false, loader), name).stream()
                    .anyMatch(method -> Modifier.isStatic(method.getModifiers()));
        } catch (ClassNotFoundException | LinkageError e) {
            // It may be a nested type. If it is none, the compiler says so.
            int dot = typeName.lastIndexOf('.');
            return dot > 0 && hasStatic(typeName.substring(0, dot) + "$" + typeName.substring(dot + 1), name, loader);
        }
    }
}
