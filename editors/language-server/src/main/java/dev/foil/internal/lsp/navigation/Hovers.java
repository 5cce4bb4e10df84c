package dev.foil.internal.lsp.navigation;

import dev.foil.internal.compiler.parse.Node;
import dev.foil.internal.lsp.project.Page;
import dev.foil.internal.lsp.text.Document;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;

/** Describes the name under the pointer and, in a print tag, how the value is escaped. */
public final class Hovers {
    private Hovers() {}

    public static @Nullable Hover at(Page page, int offset) {
        Document document = page.document();
        Target target = Target.at(page, offset);
        Node.Print print = printAt(document, offset);
        String text = Stream.of(
                        target == null ? "" : target.description(), print == null ? "" : PrintRules.of(page, print))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n---\n\n"));
        if (text.isEmpty()) {
            return null;
        }
        Hover hover = new Hover(new MarkupContent(MarkupKind.MARKDOWN, text));
        if (target != null) {
            hover.setRange(document.range(target.start(), target.end()));
        } else if (print != null) {
            hover.setRange(document.range(print.start(), tagEnd(document, print)));
        }
        return hover;
    }

    /** The innermost, unless the offset is in the body of one of its lambdas. */
    private static Node.@Nullable Print printAt(Document document, int offset) {
        Node.Print found = null;
        for (Node node : document.tree().nodes()) {
            if (node instanceof Node.Print print && print.start() <= offset && offset < tagEnd(document, print)) {
                found = print;
            } else if (node instanceof Node.Block block && block.start() < offset && offset < block.end()) {
                found = null;
            }
        }
        return found;
    }

    private static int tagEnd(Document document, Node.Print print) {
        int close = document.skip(print.end(), c -> c == ';' || Character.isWhitespace(c));
        return document.text().startsWith("%>", close) ? close + 2 : print.end();
    }
}
