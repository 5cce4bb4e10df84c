package dev.foil.internal.engine;

import dev.foil.FoilException;
import dev.foil.Problem;
import dev.foil.internal.compiler.component.Component;
import dev.foil.internal.source.TemplateFile;
import dev.foil.internal.support.Nearest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds the errors in all of a catalog's templates. */
final class Checker {
    private Checker() {}

    static void check(Catalog catalog) {
        catalog.store().warnings().log(catalog.folders().unlisted());
        Snapshot snapshot = catalog.snapshot();
        ComponentCheck components = new ComponentCheck(catalog, snapshot);
        List<Problem> problems = new ArrayList<>();
        Throwable firstCause = null;
        for (TemplateStore.Entry entry :
                catalog.store().buildAll(unchecked(catalog, components), catalog.options(), snapshot)) {
            try {
                catalog.store().load(entry);
            } catch (FoilException broken) {
                problems.addAll(broken.problems());
                firstCause = firstCause == null ? broken.getCause() : firstCause;
            }
            Translation translation = entry.build().translation();
            (translation == null ? Map.<Integer, String>of() : translation.references()).forEach((offset, name) -> {
                if (catalog.file(name).isEmpty()) {
                    String hint = Nearest.hint(name, catalog.folders().names());
                    problems.add(entry.build().source().problem(offset, catalog.explainMissing(name) + hint));
                }
            });
            for (Component used : translation == null
                    ? List.<Component>of()
                    : translation.unit().components().all()) {
                problems.addAll(components.problemsOf(used, entry.build().source()));
            }
        }
        if (!problems.isEmpty()) {
            throw new FoilException(problems, firstCause);
        }
    }

    private static List<TemplateFile> unchecked(Catalog catalog, ComponentCheck components) {
        EarlierChecks earlier = new EarlierChecks(catalog, components, catalog.store()::read);
        return catalog.folders().list().stream()
                .filter(file -> earlier.typesOf(file) == null)
                .toList();
    }
}
