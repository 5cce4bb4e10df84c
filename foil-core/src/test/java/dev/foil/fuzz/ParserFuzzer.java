package dev.foil.fuzz;

import dev.foil.internal.compiler.parse.Node;
import dev.foil.internal.compiler.parse.SyntaxTree;
import dev.foil.internal.compiler.parse.TemplateParser;
import dev.foil.internal.source.Source;

/** Jazzer target: whatever the text, the tag parser gives a tree, whose nodes are in the order of the text. */
public final class ParserFuzzer {
    private ParserFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = Fragments.template(input);
        parse(text);
        parse("<%@ output xml %>" + text);
    }

    static SyntaxTree parse(String text) {
        SyntaxTree tree = TemplateParser.parse(new Source("fuzz.foil", text));
        int offset = 0;
        for (Node node : tree.nodes()) {
            if (node.start() < offset || node.end() > text.length()) {
                throw new AssertionError(node + " is out of place in " + text);
            }
            offset = node.start();
        }
        return tree;
    }
}
