package dev.foil.internal.compiler.codegen;

import dev.foil.internal.compiler.component.Components;
import dev.foil.internal.compiler.component.TypeNames;
import dev.foil.internal.compiler.flow.EscapePlan;
import dev.foil.internal.compiler.parse.HelperTable;
import dev.foil.internal.compiler.parse.SyntaxTree;
import dev.foil.internal.runtime.template.Generated;
import dev.foil.internal.runtime.template.TemplateRuntime;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the class for a template. Unless the template names a package, it lives in the unnamed one, from which all others are seen. */
public final class JavaGenerator {
    /** Starts each name of ours, so that none meets an author's. */
    public static final String PREFIX = "foil$";

    public static final String RUNTIME = PREFIX + "r";

    /** Stands before a name of the author's that generated code cannot use as it is. */
    static final String RENAMED = PREFIX + "_";

    private static final String CLASS_PREFIX = "FoilTemplate_";

    /** As long as the final name, so that putting that in shifts nothing. */
    private static final String UNNAMED = CLASS_PREFIX + "_".repeat(Hashes.LENGTH);

    private static final Pattern CALL_CLASS = Pattern.compile(
            "(Template[.$])?" + Pattern.quote(ComponentStubs.CLASS_PREFIX) + "\\d+|(?<=type )DeferredHtml");

    private JavaGenerator() {}

    /**
     * Without a plan, nothing is escaped.
     *
     * @param rearrange whether stretches of a long template may move to methods of their own
     */
    public static JavaUnit generate(
            SyntaxTree tree,
            @Nullable EscapePlan plan,
            CodegenOptions options,
            Components components,
            boolean rearrange) {
        JavaWriter out = new JavaWriter(tree.source());
        ConstantTable constants = new ConstantTable();
        if (!tree.packageTokens().isEmpty()) {
            out.at(tree.packageTokens().get(0).start())
                    .code("package")
                    .tokens(tree.packageTokens())
                    .code(";");
        }
        TypeNames.ALWAYS_IMPORTED.forEach(name -> out.code("import " + name + ".*;"));
        tree.imports()
                .forEach(tokens -> out.at(tokens.get(0).start())
                        .code("import")
                        .tokens(tokens)
                        .code(";"));
        openClass(options, out);
        Delegates.declare(tree, options, out);
        components.all().forEach(component -> ComponentStubs.declare(component, out));
        out.at(0);
        out.code("public void foil$run(final " + TemplateRuntime.class.getName() + " " + RUNTIME
                + ") throws java.lang.Throwable { this." + RUNTIME + " = " + RUNTIME + ";");
        Map<Integer, Splitter.Part> parts = rearrange ? Splitter.partsOf(tree) : Map.of();
        CallEdits edits = new CallEdits(components.callsIn(tree, HelperTable.builtIn(options.alias())));
        new BodyWriter(tree, plan, parts, edits, constants, out).statements(tree.statements());
        out.code("}");
        constants.declareFields(out);
        String java = out.code("}").java();
        String simpleName = CLASS_PREFIX + Hashes.of(java);
        String className = tree.packageName().isEmpty() ? simpleName : tree.packageName() + "." + simpleName;
        return new JavaUnit(
                className,
                java.replace(UNNAMED, simpleName),
                out.finishMap(),
                constants.constants(),
                components,
                !parts.isEmpty());
    }

    /** A message without the names that only generated code has. */
    public static String inAuthorsTerms(String message, String className) {
        String simpleName = className.substring(className.lastIndexOf('.') + 1);
        String plain = message.replace(className, "Template").replace(simpleName, "Template");
        return CALL_CLASS.matcher(plain).replaceAll("Html").replace(RENAMED, "");
    }

    private static void openClass(CodegenOptions options, JavaWriter out) {
        String generated = Generated.class.getName();
        out.at(0)
                .code("public final class " + UNNAMED + " extends "
                        + options.templateClass().getCanonicalName() + " implements " + generated + " {");
        out.code(ConstantTable.tableDeclaration(UNNAMED));
        out.code("private " + TemplateRuntime.class.getName() + " " + RUNTIME + ";");
        if (options.alias() != null) {
            out.code("private final " + UNNAMED + " " + options.alias() + " = this;");
        }
        out.code("public " + generated + " foil$create() { return new " + UNNAMED + "(); }");
        out.code("protected java.lang.Object foil$host() { return " + RUNTIME + "; }");
    }
}
