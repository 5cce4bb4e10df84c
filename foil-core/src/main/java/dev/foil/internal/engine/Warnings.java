package dev.foil.internal.engine;

import dev.foil.Problem;
import dev.foil.internal.lint.index.LintOptions;
import dev.foil.internal.lint.index.TemplateIndex;
import dev.foil.internal.lint.rules.Lintable;
import dev.foil.internal.lint.rules.Linter;
import dev.foil.internal.runtime.render.FixedContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the warnings of an engine's templates, and decides who hears of them. */
final class Warnings {
    private volatile Lintable.@Nullable Framework framework;

    void reportTo(Lintable.Framework listener) {
        framework = listener;
    }

    /** For those that show without a look at all templates. A framework's report has them too. */
    void log(List<Problem> warnings) {
        for (Problem warning : framework == null ? warnings : List.<Problem>of()) {
            System.getLogger("dev.foil").log(System.Logger.Level.WARNING, warning);
        }
    }

    void templateChanged() {
        Lintable.Framework listener = framework;
        if (listener != null) {
            listener.templateChanged();
        }
    }

    List<Problem> find(Configuration configuration) {
        Catalog catalog = configuration.catalog();
        Lintable.Framework listener = framework;
        LintOptions plain = new LintOptions(
                catalog.options(),
                configuration.registrations().filters().keySet(),
                configuration.registrations().blocks().keySet(),
                key -> configuration.contexts().all().stream()
                        .anyMatch(context -> !(context instanceof FixedContext fixed)
                                || fixed.data().containsKey(key)),
                catalog.store().loader());
        LintOptions options = listener == null ? plain : listener.adjust(plain);
        TemplateIndex index = new TemplateIndex(catalog.folders(), new Outlines(catalog, options)::of);
        List<Problem> warnings = new ArrayList<>(catalog.folders().unlisted());
        warnings.addAll(listener == null ? Linter.core().warnings(index) : listener.warnings(index));
        return List.copyOf(warnings);
    }
}
