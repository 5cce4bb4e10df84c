package dev.foil.internal.engine;

import dev.foil.Engine;
import dev.foil.internal.source.TemplateFile;
import java.util.List;

/** The builds of an engine that knows only some of an application's settings, for the real engine to take over. */
public final class EarlyBuilds {
    private final ClassLoader loader;
    private final List<TemplateFile> files;
    private final List<TemplateStore.Entry> entries;

    /** Compiles every template. It loads none, so no code of the application runs. */
    public EarlyBuilds(Engine early) {
        Catalog catalog = ((EngineFinder) early.finder()).catalog();
        loader = catalog.store().loader();
        files = catalog.folders().list();
        entries = catalog.store().buildAll(files, catalog.options(), catalog.snapshot());
    }

    /** Failures stay behind: the real engine reports its own. */
    public void offerTo(Engine engine) {
        if (engine.finder() instanceof EngineFinder finder
                && finder.catalog().store().loader() == loader) {
            for (int i = 0; i < files.size(); i++) {
                if (entries.get(i).build().problems().isEmpty()) {
                    finder.catalog().store().adopt(files.get(i), entries.get(i));
                }
            }
        }
    }
}
