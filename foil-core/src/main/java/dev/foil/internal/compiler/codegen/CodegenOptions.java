package dev.foil.internal.compiler.codegen;

import dev.foil.Template;
import dev.foil.internal.compiler.parse.HelperTable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The engine's options and registrations that shape generated code.
 *
 * @param functions the names of registered functions
 * @param methods for each name of a typed method, the extension's type that has it
 */
public record CodegenOptions(
        Class<? extends Template> templateClass,
        @Nullable String alias,
        boolean autoescape,
        Set<String> functions,
        Map<String, Class<?>> methods) {

    private static final ClassValue<Set<String>> HELPER_NAMES = new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> templateClass) {
            Set<String> names = new HashSet<>();
            for (Class<?> type = templateClass; type != null; type = type.getSuperclass()) {
                for (Method method : type.getDeclaredMethods()) {
                    boolean visible = (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
                    if (visible && !method.getName().startsWith(JavaGenerator.PREFIX)) {
                        names.add(method.getName());
                    }
                }
            }
            return Collections.unmodifiableSet(names);
        }
    };

    /** Of a function and a typed method with one name, the later wins. */
    public CodegenOptions withFunctions(Collection<String> more) {
        Set<String> all = new HashSet<>(functions);
        all.addAll(more);
        Map<String, Class<?>> remaining = new HashMap<>(methods);
        remaining.keySet().removeAll(more);
        return new CodegenOptions(templateClass, alias, autoescape, Set.copyOf(all), Map.copyOf(remaining));
    }

    public CodegenOptions withMethods(Class<?> type) {
        Map<String, Class<?>> all = new HashMap<>(methods);
        for (String name : TypedMethods.namesOf(type)) {
            if (!TypedMethods.yields(type, name) || !isApplications(name)) {
                all.put(name, type);
            }
        }
        return new CodegenOptions(templateClass, alias, autoescape, functions, Map.copyOf(all));
    }

    private boolean isApplications(String name) {
        Class<?> owner = methods.get(name);
        return functions.contains(name)
                || (owner != null && !TypedMethods.yields(owner, name))
                || helperNames(templateClass).contains(name)
                || !TypedMethods.named(templateClass, name).isEmpty();
    }

    /** Whether a template that has only these method names becomes the same Java under other options. */
    public boolean agreeOn(Set<String> names, CodegenOptions other) {
        return templateClass == other.templateClass
                && Objects.equals(alias, other.alias)
                && autoescape == other.autoescape
                && names.stream()
                        .allMatch(name -> functions.contains(name) == other.functions.contains(name)
                                && methods.get(name) == other.methods.get(name));
    }

    /** A typed method adds to the table by its signature. */
    public HelperTable helpers() {
        List<String> returnMarkup = new ArrayList<>();
        methods.forEach((name, type) -> {
            if (TypedMethods.returnsMarkup(type, name)) {
                returnMarkup.add(name);
            }
        });
        return HelperTable.builtIn(alias).with(HelperTable.Trait.RETURNS_MARKUP, returnMarkup);
    }

    /** Every name that a template can call without a receiver. */
    public Set<String> callableNames() {
        Set<String> names = new HashSet<>(functions);
        names.addAll(methods.keySet());
        names.addAll(helperNames(templateClass));
        names.removeAll(helperNames(Object.class));
        return names;
    }

    /** The names that a component cannot have. */
    public Set<String> takenNames() {
        Set<String> names = callableNames();
        names.addAll(helperNames(Object.class));
        Arrays.stream(templateClass.getMethods()).map(Method::getName).forEach(names::add);
        return names;
    }

    /** The names of the methods that a template class and its superclasses offer to templates. */
    public static Set<String> helperNames(Class<?> templateClass) {
        return HELPER_NAMES.get(templateClass);
    }
}
