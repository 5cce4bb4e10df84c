package dev.foil.internal.engine;

import dev.foil.FoilException;
import dev.foil.Problem;
import dev.foil.internal.compiler.codegen.CodegenOptions;
import dev.foil.internal.compiler.codegen.JavaGenerator;
import dev.foil.internal.compiler.codegen.JavaUnit;
import dev.foil.internal.compiler.codegen.StaticImports;
import dev.foil.internal.compiler.component.ComponentLookup;
import dev.foil.internal.compiler.component.Components;
import dev.foil.internal.compiler.component.Signatures;
import dev.foil.internal.compiler.flow.EscapePlan;
import dev.foil.internal.compiler.parse.Expression;
import dev.foil.internal.compiler.parse.HelperTable;
import dev.foil.internal.compiler.parse.HelperTable.Trait;
import dev.foil.internal.compiler.parse.Node;
import dev.foil.internal.compiler.parse.OutputFormat;
import dev.foil.internal.compiler.parse.SyntaxTree;
import dev.foil.internal.compiler.parse.TemplateParser;
import dev.foil.internal.html.Dialect;
import dev.foil.internal.lint.rules.Linter;
import dev.foil.internal.runtime.render.ComponentInfo;
import dev.foil.internal.source.Source;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A template as Java, and what else its syntax tree has told.
 *
 * @param references the names of layouts and partials that it has in literals, by their offsets
 */
record Translation(
        JavaUnit unit,
        ComponentInfo asComponent,
        OutputFormat format,
        Dialect dialect,
        boolean escapes,
        Map<Integer, String> references,
        Set<String> methodNames,
        List<Problem> warnings) {
    /** The stages from source to Java. */
    static Translation of(
            Source source, CodegenOptions ofEngine, ComponentLookup lookup, ClassLoader loader, boolean rearrange) {
        SyntaxTree tree = TemplateParser.parse(source);
        if (!tree.problems().isEmpty()) {
            throw new FoilException(tree.problems(), null);
        }
        CodegenOptions options = StaticImports.respect(tree, ofEngine, loader);
        Components components = Components.resolve(tree, options::takenNames, lookup);
        if (!components.problems().isEmpty()) {
            throw new FoilException(components.problems(), null);
        }
        HelperTable helpers = components.addTo(options.helpers());
        EscapePlan plan =
                options.autoescape() && tree.format() != OutputFormat.TEXT ? EscapePlan.of(tree, helpers) : null;
        List<Problem> warnings = Linter.whileCompiling(tree, helpers, plan);
        Dialect unescaped = tree.format() == OutputFormat.XML ? Dialect.XML : Dialect.HTML;
        Dialect dialect = plan == null ? unescaped : plan.dialect();
        JavaUnit unit = JavaGenerator.generate(tree, plan, options, components, rearrange);
        ComponentInfo info = components.infoFor(tree, Signatures.of(tree, options.templateClass(), loader));
        return new Translation(
                unit,
                info,
                tree.format(),
                dialect,
                plan != null,
                references(tree, helpers),
                tree.methodNames(),
                warnings);
    }

    private static Map<Integer, String> references(SyntaxTree tree, HelperTable helpers) {
        Map<Integer, String> references = new TreeMap<>();
        for (Node.Call call : tree.all(Node.Call.class)) {
            List<Expression> arguments = helpers.has(call, Trait.NAMES_TEMPLATE) ? call.arguments() : List.of();
            String name = arguments.isEmpty() ? null : arguments.get(0).literal();
            if (name != null) {
                references.put(arguments.get(0).start(), name);
            }
        }
        return references;
    }
}
