package dev.foil.internal.compiler.codegen;

import dev.foil.Html;
import dev.foil.ext.LinksExtension;
import dev.foil.internal.runtime.helper.BuiltInMethods;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Decides which methods of an extension's type become methods of templates. */
public final class TypedMethods {
    private static final Set<String> OBJECT_METHODS = CodegenOptions.helperNames(Object.class);

    /** Only types of the JDK hang on the class, so it keeps no other class loader alive. */
    private static final ClassValue<Map<String, List<Method>>> BY_NAME = new ClassValue<>() {
        @Override
        protected Map<String, List<Method>> computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods()).collect(Collectors.groupingBy(Method::getName));
        }
    };

    private TypedMethods() {}

    public static Set<String> namesOf(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .filter(TypedMethods::isOffered)
                .map(Method::getName)
                .collect(Collectors.toSet());
    }

    /** A type's public methods of one name. */
    static List<Method> named(Class<?> type, String name) {
        return BY_NAME.get(type).getOrDefault(name, List.of());
    }

    /** Whether a name is one of Foil's that gives way to the application's own, which may be older. */
    public static boolean yields(Class<?> type, String name) {
        return named(type, name).stream()
                .map(Method::getDeclaringClass)
                .allMatch(owner ->
                        owner == BuiltInMethods.class || (owner == LinksExtension.Methods.class && name.equals("url")));
    }

    static boolean returnsMarkup(Class<?> type, String name) {
        for (Method method : named(type, name)) {
            if (method.getReturnType() != Html.class) {
                return false;
            }
        }
        return true;
    }

    static boolean isOffered(Method method) {
        return !Modifier.isStatic(method.getModifiers())
                && !method.isSynthetic()
                && !OBJECT_METHODS.contains(method.getName());
    }
}
