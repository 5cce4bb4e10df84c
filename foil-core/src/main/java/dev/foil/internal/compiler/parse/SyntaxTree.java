package dev.foil.internal.compiler.parse;

import dev.foil.Problem;
import dev.foil.internal.source.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A template, taken apart. Its brackets balance and its statements have their semicolons, even if it has problems.
 *
 * @param nodes the statements and all below them, in the order of the source
 * @param packageTokens the tokens that name its package; none for the unnamed one
 * @param imports the tokens that name what each directive imports
 */
public record SyntaxTree(
        Source source,
        List<Node> statements,
        List<Node> nodes,
        List<Token> packageTokens,
        List<List<Token>> imports,
        List<Use> uses,
        OutputFormat format,
        List<Problem> problems) {
    public SyntaxTree(
            Source source,
            List<Node> statements,
            List<Token> packageTokens,
            List<List<Token>> imports,
            List<Use> uses,
            OutputFormat format,
            List<Problem> problems) {
        this(source, statements, flatten(statements), packageTokens, imports, uses, format, problems);
    }

    private static List<Node> flatten(List<Node> statements) {
        List<Node> nodes = new ArrayList<>();
        statements.forEach(statement -> statement.visit(nodes::add));
        return List.copyOf(nodes);
    }

    /** Empty for the unnamed package. */
    public String packageName() {
        return packageTokens.stream().map(Token::text).collect(Collectors.joining());
    }

    public SyntaxTree withStatements(List<Node> others) {
        return new SyntaxTree(source, others, packageTokens, imports, uses, format, problems);
    }

    /** All nodes of one type, in the order of the source. */
    public <T extends Node> List<T> all(Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Node node : nodes) {
            if (type.isInstance(node)) {
                found.add(type.cast(node));
            }
        }
        return found;
    }

    /** The names that it calls, refers to as methods, or gives to its components. */
    public Set<String> methodNames() {
        Set<String> names = new HashSet<>();
        uses.forEach(use -> names.add(use.method()));
        boolean afterColons = false;
        for (Node node : nodes) {
            if (node instanceof Node.Call call) {
                names.add(call.name().text());
            } else if (node instanceof Token token) {
                if (afterColons) {
                    names.add(token.text());
                }
                afterColons = token.is("::");
            }
        }
        return names;
    }
}
