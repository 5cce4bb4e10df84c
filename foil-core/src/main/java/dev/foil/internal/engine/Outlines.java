package dev.foil.internal.engine;

import dev.foil.internal.compiler.bytecode.ResolvedTypes;
import dev.foil.internal.compiler.parse.TemplateParser;
import dev.foil.internal.lint.index.LintOptions;
import dev.foil.internal.lint.index.Outline;
import dev.foil.internal.source.Source;
import dev.foil.internal.source.TemplateFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a catalog's files for one search for warnings, with the types that the compiler found in them. */
final class Outlines {
    private final Catalog catalog;
    private final Snapshot snapshot;
    private final LintOptions options;
    private final Map<String, ResolvedTypes> types = new HashMap<>();

    Outlines(Catalog catalog, LintOptions options) {
        this.catalog = catalog;
        this.snapshot = catalog.snapshot();
        this.options = options;
        // All at once, since one run of the compiler is much quicker than one for each file.
        findTypes(catalog.folders().list());
    }

    /** It throws if the file cannot be read. */
    Outline of(TemplateFile file) {
        Source source = snapshot.read(file);
        if (!types.containsKey(file.key())) {
            findTypes(List.of(file));
        }
        return new Outline(TemplateParser.parse(source), options, Objects.requireNonNull(types.get(file.key())));
    }

    private void findTypes(List<TemplateFile> files) {
        EarlierChecks earlier = new EarlierChecks(catalog, new ComponentCheck(catalog, snapshot), snapshot::read);
        List<TemplateFile> unknown = new ArrayList<>();
        for (TemplateFile file : files) {
            ResolvedTypes known = earlier.typesOf(file);
            if (known == null) {
                unknown.add(file);
            } else {
                types.put(file.key(), known);
            }
        }
        List<TemplateStore.Entry> built = catalog.store().buildAll(unknown, catalog.options(), snapshot);
        for (int i = 0; i < unknown.size(); i++) {
            types.put(unknown.get(i).key(), built.get(i).build().types());
        }
    }
}
