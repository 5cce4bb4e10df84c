package dev.foil.internal.lint.rules;

import dev.foil.FoilException;
import dev.foil.internal.compiler.bytecode.ResolvedTypes;
import dev.foil.internal.compiler.flow.EscapePlan;
import dev.foil.internal.compiler.parse.Node;
import dev.foil.internal.compiler.parse.OutputFormat;
import dev.foil.internal.html.Escaping;
import dev.foil.internal.lint.index.Outline;
import dev.foil.internal.lint.index.TemplateIndex;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What following the HTML brings to light: its own warnings, and a print after a dot in a script. */
final class EscapingSurprise implements Rule {
    /** A dot after a name or a bracket: no decimal point, no spread, and not the end of a comment's line. */
    private static final Pattern MEMBER_ACCESS = Pattern.compile("([\\p{L}_$][\\w$]*|[)\\]])\\s*\\??\\.\\z");

    private static final int LOOK_BEHIND = 80;

    /** What they give may be a name, and is then printed without quotes. */
    private static final Set<String> UNESCAPED =
            Set.of("raw", "araw", "trusted", "d", "decode", "dd", "eJs", "escape", "ee");

    @Override
    public void check(Outline file, TemplateIndex index, Consumer<Finding> report) {
        List<Node.Print> afterDots = file.tree().all(Node.Print.class).stream()
                .filter(print -> followsDot(print, file))
                .toList();
        // Following the HTML takes longer than all other rules, and most files give no cause.
        EscapePlan plan = afterDots.isEmpty() && !EscapePlan.mayWarn(file.tree()) ? null : planOf(file);
        if (plan == null) {
            return;
        }
        plan.warnings()
                .forEach(
                        warning -> report.accept(Finding.of(warning, file.tree().source())));
        for (Node.Print print : afterDots) {
            if (plan.ruleOf(print).escaping() == Escaping.SCRIPT_VALUE && !mayBeRaw(print, file)) {
                String message = "In a script a value is printed as JSON, so after a dot it is a syntax error."
                        + " Write object[<%= ... %>] instead";
                report.accept(new Finding(print.start(), print.end(), message, null));
            }
        }
    }

    private static @Nullable EscapePlan planOf(Outline file) {
        if (file.isBroken()
                || !file.options().codegen().autoescape()
                || file.tree().format() == OutputFormat.TEXT) {
            return null;
        }
        try {
            return EscapePlan.of(file.tree(), file.helpers());
        } catch (FoilException errorOfItsOwn) {
            return null;
        }
    }

    private static boolean followsDot(Node.Print print, Outline file) {
        return file.text().startsWith(".", print.start() - 1)
                && MEMBER_ACCESS
                        .matcher(file.text())
                        .region(Math.max(0, print.start() - LOOK_BEHIND), print.start())
                        .find();
    }

    /** A raw value may have been made anywhere in the file. */
    private static boolean mayBeRaw(Node.Print print, Outline file) {
        List<Node> expression = print.children();
        Node last = expression.get(expression.size() - 1);
        if (last instanceof Node.Call call && UNESCAPED.contains(call.name().text())) {
            return true;
        }
        ResolvedTypes.Invocation typed = file.types().calls().get(last.start());
        boolean plain = last instanceof Node.Call call
                && ((call.name().is("v") && file.helpers().isOwn(call))
                        || (typed != null && typed.result().is(String.class)));
        return !plain && (file.isOpaque() || file.calls().stream().anyMatch(call -> UNESCAPED.contains(call.name())));
    }
}
