package dev.foil.internal.lsp.navigation;

import dev.foil.internal.compiler.parse.Expression;
import dev.foil.internal.compiler.parse.HelperTable;
import dev.foil.internal.compiler.parse.Node;
import dev.foil.internal.lsp.text.Document;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;

/** The outline of a file: its params, and its sections, pushes and blocks as they nest. */
public final class Symbols {
    private Symbols() {}

    public static List<DocumentSymbol> of(Document document, HelperTable helpers) {
        List<DocumentSymbol> top = new ArrayList<>();
        Deque<DocumentSymbol> open = new ArrayDeque<>();
        for (Node node : document.tree().nodes()) {
            List<DocumentSymbol> siblings =
                    open.isEmpty() ? top : open.element().getChildren();
            if (node instanceof Node.Param param) {
                Range name = document.range(param.name().start(), param.name().end());
                Range tag = document.range(param.start(), param.end());
                siblings.add(new DocumentSymbol(param.name().text(), SymbolKind.Variable, tag, name, param.typeText()));
            } else if (node instanceof Node.Call call && helpers.has(call, HelperTable.Trait.OPENS_REGION)) {
                open.push(regionOf(document, call));
                siblings.add(open.element());
            } else if (node instanceof Node.Call call
                    && helpers.has(call, HelperTable.Trait.CLOSES_REGION)
                    && !open.isEmpty()) {
                open.pop().getRange().setEnd(document.positionOf(call.end()));
            }
        }
        return top;
    }

    /** It reaches to the end of the file until it is closed. */
    private static DocumentSymbol regionOf(Document document, Node.Call call) {
        Expression first = call.arguments().isEmpty()
                ? new Expression(List.of(call))
                : call.arguments().get(0);
        String literal = first.literal();
        return new DocumentSymbol(
                literal == null || literal.isBlank() ? document.text().substring(first.start(), first.end()) : literal,
                SymbolKind.Namespace,
                document.range(call.start(), document.text().length()),
                document.range(first.start(), first.end()),
                call.name().text(),
                new ArrayList<>());
    }
}
