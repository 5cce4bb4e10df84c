package dev.foil.internal.engine;

import static dev.foil.internal.engine.Checks.required;

import dev.foil.ContextInterface;
import dev.foil.FoilException;
import dev.foil.Rendering;
import dev.foil.TemplateBlock;
import dev.foil.TemplateFilter;
import dev.foil.TemplateFunction;
import dev.foil.internal.data.ValuePath;
import dev.foil.internal.generate.Dialect;
import dev.foil.internal.generate.TypedMethods;
import dev.foil.internal.render.Callbacks;
import dev.foil.internal.render.Registrations;
import dev.foil.internal.source.Folders;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** All that an engine's mutators can change, as an immutable snapshot. A render uses one from start to end. */
record Configuration(Catalog catalog, Registrations registrations, List<ContextInterface> contexts) {
    Configuration withFolders(UnaryOperator<Folders> change) {
        return new Configuration(
                catalog.with(change.apply(catalog.folders()), catalog.dialect()), registrations, contexts);
    }

    Configuration withContext(ContextInterface context) {
        List<ContextInterface> all = new ArrayList<>(contexts);
        all.add(required(context, "context"));
        return new Configuration(catalog, registrations, List.copyOf(all));
    }

    Configuration withFilter(String name, TemplateFilter filter) {
        if (!ValuePath.filterNames(required(name, "filter's name")).equals(List.of(name))) {
            throw new FoilException("The filter name '" + name + "' is empty, or has a | or outer spaces");
        }
        return new Configuration(catalog, registrations.withFilter(name, required(filter, "filter")), contexts);
    }

    Configuration withBlock(String name, TemplateBlock block) {
        return new Configuration(
                catalog, registrations.withBlock(required(name, "block's name"), required(block, "block")), contexts);
    }

    Configuration withFunction(String name, TemplateFunction function, boolean safe) {
        return withFunction(name, Callbacks.function(name, required(function, "function"), safe));
    }

    Configuration withFunction(String name, Registrations.Callback callback) {
        requireFree(JavaNames.requireIdentifier("function name", required(name, "function's name")));
        return with(catalog.dialect().withFunctions(Set.of(name)), registrations.withFunction(name, callback));
    }

    Configuration withMethods(Class<?> type, Function<Rendering, ?> factory) {
        JavaNames.requirePublic("extension's type", required(type, "extension's type"));
        TypedMethods.namesOf(type).forEach(this::requireFree);
        return with(catalog.dialect().withMethods(type), registrations.withMethods(type, required(factory, "factory")));
    }

    private Configuration with(Dialect dialect, Registrations changed) {
        return new Configuration(catalog.with(catalog.folders(), dialect), changed, contexts);
    }

    private void requireFree(String name) {
        Class<?> templateClass = catalog.dialect().templateClass();
        if (Dialect.helperNames(templateClass).contains(name)) {
            throw new FoilException("The name '" + name + "' is taken by a method of " + templateClass.getName());
        }
    }
}
