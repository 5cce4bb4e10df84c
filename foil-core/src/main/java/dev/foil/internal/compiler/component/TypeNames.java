package dev.foil.internal.compiler.component;

import dev.foil.internal.compiler.parse.Identifiers;
import dev.foil.internal.compiler.parse.SyntaxTree;
import dev.foil.internal.compiler.parse.Token;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives the types of one template their full names, by Java's rules of scope. */
public final class TypeNames {
    /** The packages that every template imports. */
    public static final List<String> ALWAYS_IMPORTED = List.of("java.util", "java.time", "java.math", "dev.foil");

    private final String ownPackage;
    private final Class<?> templateClass;
    private final ClassLoader loader;
    private final Map<String, String> imported = new HashMap<>();

    /** The packages and classes that are imported with a star. */
    private final List<String> starred = new ArrayList<>();

    TypeNames(SyntaxTree tree, Class<?> templateClass, ClassLoader loader) {
        this.ownPackage = tree.packageName();
        this.templateClass = templateClass;
        this.loader = loader;
        for (List<Token> tokens : tree.imports()) {
            String name = tokens.stream()
                    .filter(token -> !token.is("static"))
                    .map(Token::text)
                    .collect(Collectors.joining());
            if (name.endsWith(".*")) {
                starred.add(name.substring(0, name.length() - 2));
            } else if (!tokens.get(0).is("static") || find(name) != null) {
                imported.putIfAbsent(name.substring(name.lastIndexOf('.') + 1), name);
            }
        }
        starred.add("java.lang");
        starred.addAll(ALWAYS_IMPORTED);
    }

    /** A name that stands for no known type stays as it is: it is a package's, or the compiler will report it. */
    String qualify(List<Token> type) {
        StringBuilder qualified = new StringBuilder();
        for (int i = 0; i < type.size(); i++) {
            Token token = type.get(i);
            boolean startsName = token.isWord() && (i == 0 || !type.get(i - 1).is("."));
            if (token.is("extends") || token.is("super")) {
                qualified.append(' ').append(token.text()).append(' ');
            } else if (startsName && !Identifiers.isKeyword(token.text()) && !startsFullName(type, i)) {
                qualified.append(Objects.requireNonNullElse(fullName(token.text()), token.text()));
            } else {
                qualified.append(token.text());
            }
        }
        return qualified.toString();
    }

    /** Each scope in which a name is not found costs a search of the whole class path, and a package's is in none. */
    private boolean startsFullName(List<Token> type, int start) {
        StringBuilder name = new StringBuilder(type.get(start).text());
        for (int i = start + 1; i + 1 < type.size() && type.get(i).is("."); i += 2) {
            name.append('.').append(type.get(i + 1).text());
        }
        return name.indexOf(".") > 0 && Character.isLowerCase(name.charAt(0)) && load(name.toString()) != null;
    }

    private @Nullable String fullName(String simpleName) {
        Class<?> inherited = memberOf(templateClass, simpleName);
        if (inherited != null) {
            return inherited.getCanonicalName();
        }
        if (imported.containsKey(simpleName)) {
            return imported.get(simpleName);
        }
        Class<?> neighbour = load(ownPackage.isEmpty() ? simpleName : ownPackage + "." + simpleName);
        if (neighbour != null) {
            return neighbour.getCanonicalName();
        }
        for (String scope : starred) {
            Class<?> type = find(scope + "." + simpleName);
            if (type != null && isVisible(type)) {
                return type.getCanonicalName();
            }
        }
        return null;
    }

    private boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers()) || type.getPackageName().equals(ownPackage);
    }

    /** The class that source code means by a full name, in which a dot may also lead to a nested class. */
    private @Nullable Class<?> find(String fullName) {
        Class<?> type = load(fullName);
        int dot = fullName.lastIndexOf('.');
        if (type != null || dot < 0) {
            return type;
        }
        String scope = fullName.substring(0, dot);
        Class<?> outer = scope.equals("java.lang") || ALWAYS_IMPORTED.contains(scope) ? null : find(scope);
        return outer == null ? null : memberOf(outer, fullName.substring(dot + 1));
    }

    private static @Nullable Class<?> memberOf(Class<?> owner, String simpleName) {
        for (Class<?> member : owner.getDeclaredClasses()) {
            if (member.getSimpleName().equals(simpleName) && !Modifier.isPrivate(member.getModifiers())) {
                return member;
            }
        }
        List<Class<?>> supertypes = new ArrayList<>(List.of(owner.getInterfaces()));
        if (owner.getSuperclass() != null) {
            supertypes.add(owner.getSuperclass());
        }
        return supertypes.stream()
                .<@Nullable Class<?>>map(supertype -> memberOf(supertype, simpleName))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private @Nullable Class<?> load(String binaryName) {
        // The application's loader need not be one that sees Foil.
        Class<?> type = load(binaryName, loader);
        return type == null && binaryName.startsWith("dev.foil.")
                ? load(binaryName, TypeNames.class.getClassLoader())
                : type;
    }

    private static @Nullable Class<?> load(String binaryName, ClassLoader from) {
        try {
            return Class.forName(binaryName, false, from);
        } catch (ClassNotFoundException | LinkageError absent) {
            return null;
        }
    }
}
