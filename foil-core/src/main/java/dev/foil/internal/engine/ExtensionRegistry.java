package dev.foil.internal.engine;

import dev.foil.Extension;
import dev.foil.Finder;
import dev.foil.FoilException;
import dev.foil.Rendering;
import dev.foil.TemplateBlock;
import dev.foil.TemplateFilter;
import dev.foil.TemplateFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Collects an extension's registrations, so that they take effect together or not at all. */
final class ExtensionRegistry implements Extension.Registry {
    private final Finder finder;
    private final boolean safe;
    private final List<UnaryOperator<Configuration>> changes = new ArrayList<>();

    private ExtensionRegistry(Finder finder, boolean safe) {
        this.finder = finder;
        this.safe = safe;
    }

    static UnaryOperator<Configuration> changeBy(
            Extension extension, Map<String, ?> options, boolean safe, Finder finder) {
        ExtensionRegistry registry = new ExtensionRegistry(finder, safe);
        try {
            extension.setup(registry, options);
        } catch (FoilException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new FoilException("The extension " + extension.getClass().getName() + " failed to load: " + e, e);
        }
        return configuration -> {
            Configuration changed = configuration;
            for (UnaryOperator<Configuration> change : registry.changes) {
                changed = change.apply(changed);
            }
            return changed;
        };
    }

    @Override
    public Extension.Registry filter(String name, TemplateFilter filter) {
        changes.add(configuration -> configuration.withFilter(name, filter));
        return this;
    }

    @Override
    public Extension.Registry function(String name, TemplateFunction function) {
        changes.add(configuration -> configuration.withFunction(name, function, safe));
        return this;
    }

    @Override
    public Extension.Registry block(String name, TemplateBlock block) {
        changes.add(configuration -> configuration.withBlock(name, block));
        return this;
    }

    @Override
    public <T> Extension.Registry methods(Class<T> type, Function<Rendering, ? extends T> factory) {
        changes.add(configuration -> configuration.withMethods(type, factory));
        return this;
    }

    @Override
    public Finder finder() {
        return finder;
    }
}
