package dev.foil.fuzz;

import dev.foil.FoilException;
import dev.foil.Html;
import dev.foil.escaping.Xml;
import dev.foil.internal.compiler.flow.EscapePlan;
import dev.foil.internal.compiler.parse.HelperTable;
import dev.foil.internal.compiler.parse.Node;
import dev.foil.internal.compiler.parse.OutputFormat;
import dev.foil.internal.compiler.parse.SyntaxTree;
import dev.foil.internal.runtime.escape.EscapePolicy;
import dev.foil.internal.runtime.escape.Escaper;
import dev.foil.internal.runtime.output.Utf8Buffer;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Jazzer target: whatever parses, the state machine and the flow analysis give each print tag a rule that the escaper
 * can write for, or a {@link FoilException}. Each input is also read as XML, where a template without Java blocks that is
 * well-formed with harmless values must be so with any.
 */
public final class HtmlContextFuzzer {
    private static final EscapePolicy POLICY = new EscapePolicy(Set.of(), null);
    private static final List<Object> VALUES = List.of(
            "",
            "1",
            "/a:\"<&-",
            "http",
            "]]",
            ">\r\0--?",
            "-",
            "]>'\uFFFF",
            URI.create("a?b&c"),
            Html.of("<b>&lt;-->]]>"));
    private static final Xml XML = new Xml();

    /** Held, so that its level is not lost to the garbage collector. */
    private static final java.util.logging.Logger WARNINGS = java.util.logging.Logger.getLogger("dev.foil");

    private HtmlContextFuzzer() {}

    public static void fuzzerInitialize() {
        WARNINGS.setLevel(java.util.logging.Level.OFF);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        String text = Fragments.template(input);
        place(text);
        staysWellFormed("<r>" + text + "</r>");
        staysWellFormed("<svg>" + text + "</svg>");
    }

    /** Whether the text was accepted. */
    static boolean place(String text) {
        try {
            SyntaxTree tree = parse(text);
            render(tree, planOf(tree), print -> VALUES.get(print % VALUES.size()));
            return true;
        } catch (FoilException refused) {
            return false;
        }
    }

    /** Whether there was anything to check. */
    static boolean staysWellFormed(String text) {
        try {
            SyntaxTree tree = parse("<%@ output xml %>" + text);
            EscapePlan plan = planOf(tree);
            boolean checked = tree.format() == OutputFormat.XML
                    && !plan.rules().isEmpty()
                    && tree.all(Node.Block.class).isEmpty()
                    && tree.statements().stream()
                            .allMatch(node -> node instanceof Node.Text || node instanceof Node.Print)
                    && Stream.of("", "x").allMatch(value -> XML.isWellFormed(render(tree, plan, print -> value)));
            for (int shift = 0; checked && shift < VALUES.size(); shift++) {
                int first = shift;
                XML.root(render(tree, plan, print -> VALUES.get((first + print) % VALUES.size())));
            }
            return checked;
        } catch (FoilException refused) {
            return false;
        }
    }

    private static SyntaxTree parse(String text) {
        SyntaxTree tree = ParserFuzzer.parse(text);
        if (!tree.problems().isEmpty()) {
            throw new FoilException(tree.problems(), null);
        }
        return tree;
    }

    private static EscapePlan planOf(SyntaxTree tree) {
        return EscapePlan.of(tree, HelperTable.builtIn("T"));
    }

    private static String render(SyntaxTree tree, EscapePlan plan, IntFunction<Object> valueByOffset) {
        Utf8Buffer out = new Utf8Buffer(64, 1 << 20);
        for (Node node : tree.nodes()) {
            if (node instanceof Node.Text fixed) {
                out.write(plan.textOf(fixed));
            } else if (node instanceof Node.Print print) {
                Escaper.write(plan.ruleOf(print), valueByOffset.apply(node.start()), out, POLICY);
            }
        }
        return out.toString();
    }
}
