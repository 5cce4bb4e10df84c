package dev.foil.internal.compiler.flow;

import dev.foil.Problem;
import dev.foil.internal.compiler.parse.HelperTable;
import dev.foil.internal.compiler.parse.Node;
import dev.foil.internal.compiler.parse.SyntaxTree;
import dev.foil.internal.html.Dialect;
import dev.foil.internal.html.EscapeRule;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How each print tag of a template is escaped. The maps are by the start of a node.
 *
 * @param texts what is left of the texts out of which a rule has taken a boolean attribute
 * @param closers for each call that may close a section in a title or a textarea, the rule of what overrides it
 * @param dialect how to read markup that the template builds while it runs, such as a loop's format
 */
public record EscapePlan(
        Map<Integer, EscapeRule> rules,
        Map<Integer, String> texts,
        Map<Integer, EscapeRule> closers,
        Dialect dialect,
        List<Problem> warnings) {
    /** Follows the HTML through a template's text and Java blocks. */
    public static EscapePlan of(SyntaxTree tree, HelperTable helpers) {
        return new Planner(tree, helpers).plan();
    }

    /** False if the plan surely has no {@link #warnings}, which are about scripts with a type and conditional comments. */
    public static boolean mayWarn(SyntaxTree tree) {
        String text = tree.all(Node.Text.class).stream()
                .map(Node.Text::text)
                .collect(Collectors.joining())
                .toLowerCase(Locale.ROOT);
        // The text of all branches is joined, so the order of these words tells nothing.
        return (text.contains("<script") && text.contains("type")) || text.contains("[if");
    }

    public EscapeRule ruleOf(Node.Print print) {
        return Objects.requireNonNull(rules.get(print.start()));
    }

    /** The rule of a statement that is just one of the {@link #closers}, or null. */
    public @Nullable EscapeRule ruleOf(Node.Statement statement) {
        List<Node> parts = statement.children();
        boolean justACall = statement.form() == Node.Statement.Form.SIMPLE
                && (parts.size() == 2 || (parts.size() == 4 && parts.get(1).is(".")));
        return justACall ? closers.get(parts.get(parts.size() - 2).start()) : null;
    }

    public String textOf(Node.Text text) {
        return texts.getOrDefault(text.start(), text.text());
    }
}
