package dev.foil.internal.generate;

import dev.foil.internal.parse.JavaToken;
import dev.foil.internal.parse.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call of {@code layout} or {@code insert} with a literal name. */
public record Reference(String helper, String name, int offset) {
    static List<Reference> allIn(List<Node> nodes, @Nullable String alias) {
        List<Reference> references = new ArrayList<>();
        for (Node node : nodes) {
            List<JavaToken> tokens = node.tokens();
            for (int i = 0; i + 3 < tokens.size(); i++) {
                JavaToken helper = tokens.get(i);
                if ((helper.is("layout") || helper.is("insert"))
                        && isOwnCall(tokens, i, alias)
                        && isLiteral(tokens, i + 2)) {
                    JavaToken name = tokens.get(i + 2);
                    references.add(new Reference(
                            helper.text(), name.text().substring(1, name.text().length() - 1), name.start()));
                }
            }
        }
        return references;
    }

    private static boolean isOwnCall(List<JavaToken> tokens, int index, @Nullable String alias) {
        if (!tokens.get(index + 1).is("(")) {
            return false;
        }
        if (index == 0 || !tokens.get(index - 1).is(".")) {
            return true;
        }
        String receiver = index >= 2 ? tokens.get(index - 2).text() : "";
        return receiver.equals("this") || receiver.equals(alias);
    }

    private static boolean isLiteral(List<JavaToken> tokens, int index) {
        String text = tokens.get(index).text();
        boolean plainString = text.startsWith("\"") && !text.startsWith("\"\"\"") && text.indexOf('\\') < 0;
        return plainString
                && (tokens.get(index + 1).is(",") || tokens.get(index + 1).is(")"));
    }
}
