package dev.foil.internal.compiler.codegen;

import dev.foil.internal.compiler.parse.Node;
import dev.foil.internal.compiler.parse.Node.Statement.Form;
import dev.foil.internal.compiler.parse.SyntaxTree;
import dev.foil.internal.compiler.parse.Token;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a template's tree tells about its local variables. It goes by their names, and so errs towards "in use". */
final class Locals {
    static final int STATEMENT_WEIGHT = 8;

    private static final Set<String> COMPARISONS = Set.of("==", "!=", "<=", ">=");

    /**
     * What it takes to move a statement into a lambda.
     *
     * @param counters the loop counters that it reads, of which a lambda needs copies
     * @param lastUse the last offset at which a local that it declares may be used
     */
    record Needs(boolean movable, int weight, Set<String> counters, int end, int lastUse) {}

    private final Set<Token> declarations = new HashSet<>();
    private final Set<Token> assignments = new HashSet<>();
    private final Set<String> reassigned = new HashSet<>();
    private final Map<String, Integer> lastMentions = new HashMap<>();

    Locals(SyntaxTree tree) {
        tree.all(Node.Statement.class).forEach(statement -> declarations.addAll(statement.declares()));
        for (Node node : tree.nodes()) {
            List<Node> siblings = node.children();
            for (int i = 0; i < siblings.size(); i++) {
                if (siblings.get(i) instanceof Token name && name.isWord()) {
                    lastMentions.merge(name.text(), name.start(), Math::max);
                    if (isAssigned(siblings, i) && isVariable(node, i) && !declarations.contains(name)) {
                        assignments.add(name);
                        reassigned.add(name.text());
                    }
                }
            }
        }
    }

    /** The counters are those of the loops around the statement. */
    Needs needsOf(Node statement, Set<String> counters) {
        Reading reading = new Reading(counters);
        statement.visit(reading::see);
        boolean movable = reading.movable && !(reading.definesType && !reading.copied.isEmpty());
        int lastUse = 0;
        if (statement instanceof Node.Statement java) {
            movable &= java.form() != Form.CASE && java.form() != Form.DEFINITION;
            for (Token name : java.form() == Form.SIMPLE ? java.declares() : List.<Token>of()) {
                lastUse = Math.max(lastUse, lastMentions.getOrDefault(name.text(), 0));
            }
        }
        return new Needs(movable, weightOf(statement), reading.copied, statement.end(), lastUse);
    }

    /** A rough measure of the bytecode that a node becomes. */
    static int weightOf(Node node) {
        int weight = node instanceof Token
                ? 1
                : node instanceof Node.Group || node instanceof Node.Call ? 0 : STATEMENT_WEIGHT;
        for (Node child : node.children()) {
            weight += weightOf(child);
        }
        return weight;
    }

    /** Whether a child may name a local: it is a word, but no member and no method. */
    static boolean isVariable(Node parent, int index) {
        List<Node> siblings = parent.children();
        boolean member = index > 0
                && (siblings.get(index - 1).is(".") || siblings.get(index - 1).is("::"));
        return siblings.get(index).isWord() && !member && !(parent instanceof Node.Call);
    }

    static boolean isAssigned(List<Node> siblings, int index) {
        String next = index + 1 < siblings.size() && siblings.get(index + 1) instanceof Token token ? token.text() : "";
        boolean stepped = index > 0
                && (siblings.get(index - 1).is("++") || siblings.get(index - 1).is("--"));
        return stepped || next.equals("++") || next.equals("--") || (next.endsWith("=") && !COMPARISONS.contains(next));
    }

    /** A pass over one statement. A lambda can neither jump out, nor capture a local that is assigned again. */
    private final class Reading {
        private final Set<String> counters;
        private final Set<String> declared = new HashSet<>();
        private final Set<String> copied = new HashSet<>();
        private boolean movable = true;
        private boolean definesType;

        Reading(Set<String> counters) {
            this.counters = counters;
        }

        void see(Node node) {
            if (node instanceof Node.Statement statement) {
                statement.declares().forEach(name -> declared.add(name.text()));
                movable &= statement.form() != Form.JUMP;
            }
            movable &= !(node instanceof Node.Param);
            // A class may have a member that is named like a counter, and must keep that name.
            definesType |= node instanceof Node.Block block && block.role() == Node.Block.Role.TYPE;
            for (int i = 0; i < node.children().size(); i++) {
                if (node.children().get(i) instanceof Token name
                        && reassigned.contains(name.text())
                        && !declared.contains(name.text())
                        && isVariable(node, i)) {
                    movable &= counters.contains(name.text()) && !assignments.contains(name);
                    copied.add(name.text());
                }
            }
        }
    }
}
