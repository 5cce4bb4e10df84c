package dev.foil.internal.engine;

import dev.foil.FoilException;
import dev.foil.internal.compiler.bytecode.CheckCache;
import dev.foil.internal.compiler.bytecode.ResolvedTypes;
import dev.foil.internal.source.Source;
import dev.foil.internal.source.TemplateFile;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a build ahead of time has found out about a catalog's files, as far as it still holds. */
final class EarlierChecks {
    private final Catalog catalog;
    private final CheckCache cache;
    private final ComponentCheck components;
    private final Function<TemplateFile, Source> reader;
    private final boolean exist;

    EarlierChecks(Catalog catalog, ComponentCheck components, Function<TemplateFile, Source> reader) {
        this.catalog = catalog;
        this.cache = new CheckCache(catalog.options(), catalog.store().classPath());
        this.components = components;
        this.reader = reader;
        this.exist = cache.exists();
    }

    /** Null unless the file is known to pass the check. */
    @Nullable
    ResolvedTypes typesOf(TemplateFile file) {
        try {
            return exist
                    ? cache.typesIfPassed(
                            reader.apply(file), name -> catalog.file(name).isPresent(), components::isUnchanged)
                    : null;
        } catch (FoilException unreadable) {
            return null;
        }
    }
}
