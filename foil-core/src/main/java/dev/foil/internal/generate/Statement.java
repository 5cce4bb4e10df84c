package dev.foil.internal.generate;

import dev.foil.internal.parse.Block;
import dev.foil.internal.parse.JavaToken;
import dev.foil.internal.parse.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A run of nodes that begins and ends between two statements of one block, and whether a lambda could hold it. */
record Statement(int from, int to, int weight, boolean movable) {
    private static final Set<String> CONTINUATIONS = Set.of("else", "catch", "finally");
    private static final Set<String> JUMPS = Set.of("break", "continue", "return", "yield", "throw");
    private static final Set<String> BOUND_TO_BLOCK = Set.of("class", "record", "enum", "interface", "case", "default");
    private static final Set<String> AFTER_DECLARED_NAME = Set.of("=", ";", ",", ":", "[");
    private static final Set<String> COMPARISONS = Set.of("==", "!=", "<=", ">=");
    private static final Set<String> NOT_TYPES = Set.of("else", "do", "return", "yield", "throw", "case", "assert", "new");

    /**
     * The statement that starts at a node, or null if that node closes a bracket or continues an earlier statement.
     *
     * @param reassigned the template's {@link #reassignedNames}, which a lambda cannot capture
     */
    static @Nullable Statement startingAt(List<Node> nodes, int from, Set<String> reassigned) {
        if (continues(nodes, from)) {
            return null;
        }
        Set<String> declared = new HashSet<>();
        boolean movable = true;
        int depth = 0;
        int weight = 0;
        int to = from;
        do {
            Node node = nodes.get(to++);
            List<JavaToken> tokens = node.tokens();
            movable &= !(node instanceof Node.Param);
            weight += 1 + tokens.size() / 8;
            for (int i = 0; i < tokens.size(); i++) {
                JavaToken token = tokens.get(i);
                depth += token.opens() ? 1 : token.closes() ? -1 : 0;
                if (depth < 0) {
                    return null;
                }
                boolean declaration = isDeclaration(tokens, i);
                if (declaration) {
                    declared.add(token.text());
                }
                movable &= !JUMPS.contains(token.text())
                        && !(depth == 0 && (declaration || BOUND_TO_BLOCK.contains(token.text())))
                        && !(reassigned.contains(token.text()) && !declared.contains(token.text()));
            }
        } while (to < nodes.size() && (depth > 0 || continues(nodes, to)));
        return new Statement(from, to, weight, movable);
    }

    /** The names that are assigned, or stepped, anywhere but in their declaration. */
    static Set<String> reassignedNames(List<Node> nodes) {
        Set<String> names = new HashSet<>();
        for (Node node : nodes) {
            List<JavaToken> tokens = node.tokens();
            for (int i = 0; i < tokens.size(); i++) {
                String next = textAt(tokens, i + 1);
                boolean assigned = next.endsWith("=") && !COMPARISONS.contains(next) && !isDeclaration(tokens, i);
                if (tokens.get(i).kind() == JavaToken.Kind.WORD && (assigned || isStep(next) || isStep(textAt(tokens, i - 1)))) {
                    names.add(tokens.get(i).text());
                }
            }
        }
        return names;
    }

    /** Whether a node goes on with a statement that the one before it left unfinished. */
    private static boolean continues(List<Node> nodes, int index) {
        if (index == 0 || !(nodes.get(index) instanceof Node.Code code)) {
            return false;
        }
        List<JavaToken> before = nodes.get(index - 1) instanceof Node.Param ? List.of() : nodes.get(index - 1).tokens();
        JavaToken last = before.isEmpty() ? null : before.get(before.size() - 1);
        boolean endsDo = last != null && last.is("}") && last.block() != null && last.block().kind() == Block.Kind.DO;
        boolean unfinished = last != null && !last.is(";") && !last.is("{") && !last.is("}");
        return endsDo || unfinished || CONTINUATIONS.contains(code.tokens().get(0).text());
    }

    private static boolean isDeclaration(List<JavaToken> tokens, int index) {
        if (index == 0 || tokens.get(index).kind() != JavaToken.Kind.WORD) {
            return false;
        }
        JavaToken before = tokens.get(index - 1);
        boolean afterType = before.kind() == JavaToken.Kind.WORD
                ? !NOT_TYPES.contains(before.text())
                : before.is(">") || before.is("]");
        return afterType && AFTER_DECLARED_NAME.contains(textAt(tokens, index + 1));
    }

    private static boolean isStep(String text) {
        return text.equals("++") || text.equals("--");
    }

    private static String textAt(List<JavaToken> tokens, int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).text() : "";
    }
}
