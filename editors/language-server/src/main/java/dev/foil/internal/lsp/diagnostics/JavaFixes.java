package dev.foil.internal.lsp.diagnostics;

import dev.foil.internal.compiler.bytecode.Diagnostic.Cause;
import dev.foil.internal.compiler.parse.Node;
import dev.foil.internal.compiler.parse.Token;
import dev.foil.internal.lsp.java.Place;
import dev.foil.internal.lsp.java.Resolver;
import dev.foil.internal.lsp.java.Symbol;
import dev.foil.internal.lsp.project.Page;
import dev.foil.internal.lsp.project.TypeIndex;
import dev.foil.internal.lsp.text.Document;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The fixes for a name that the compiler does not know: an import, a param, or a name that is near. */
final class JavaFixes {
    private static final int MAX_IMPORTS = 5;

    private final Page page;
    private final Cause cause;
    private final int start;
    private final int end;
    private final String name;

    JavaFixes(Page page, Mistake mistake, Cause cause) {
        this.cause = cause;
        this.page = page;
        this.start = mistake.start();
        this.end = mistake.end();
        this.name = page.document().text().substring(start, end);
    }

    List<QuickFix> all() {
        Document document = page.document();
        boolean isWord = name.matches("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*");
        Place place = isWord ? Resolver.ofGap(page, start, end) : null;
        Place scope = isWord && place == null ? Resolver.ofHeader(page) : place;
        if (scope == null) {
            return List.of();
        }
        int before = document.skipBack(start, Character::isWhitespace);
        boolean reference = document.text().startsWith("::", before - 2);
        if (reference || document.text().startsWith(".", before - 1)) {
            return nearest(scope.members(reference).stream().map(Symbol::name).toList());
        }
        List<String> visible = scope.inScope().stream()
                .filter(symbol -> !symbol.isMethod())
                .map(Symbol::name)
                .toList();
        boolean called = document.text().startsWith("(", end) && Character.isLowerCase(name.charAt(0));
        if (called || visible.contains(name) || scope.type(name) != null) {
            return List.of();
        }
        if (Character.isUpperCase(name.charAt(0))) {
            return forType(scope);
        }
        return cause == Cause.UNKNOWN_VARIABLE
                ? Stream.concat(nearest(visible).stream(), isDeclared() ? Stream.empty() : params(scope))
                        .toList()
                : List.of();
    }

    /** A param is in scope in all of the file, so it would clash with a variable of its name anywhere there. */
    private boolean isDeclared() {
        return page.document().tree().nodes().stream()
                .anyMatch(node ->
                        (node instanceof Node.Param param && param.name().is(name))
                                || (node instanceof Node.Statement statement && hasName(statement.declares()))
                                || bindsName(node.children()));
    }

    /** As a lambda's parameter, or after a class's name, as in a pattern or a catch. */
    private boolean bindsName(List<Node> nodes) {
        for (int i = 1; i < nodes.size(); i++) {
            Node before = nodes.get(i - 1);
            boolean ofLambda = nodes.get(i).is("->") && (before.is(name) || hasName(before.children()));
            boolean afterType = nodes.get(i).is(name)
                    && before instanceof Token type
                    && type.isWord()
                    && Character.isUpperCase(type.text().charAt(0));
            if (ofLambda || afterType) {
                return true;
            }
        }
        return false;
    }

    private boolean hasName(List<? extends Node> nodes) {
        return nodes.stream().anyMatch(node -> node.is(name));
    }

    private List<QuickFix> forType(Place scope) {
        List<QuickFix> imports = typesNamed(name, scope)
                .limit(MAX_IMPORTS)
                .map(type -> QuickFix.adding("Import " + type, "import", type, start))
                .toList();
        if (!imports.isEmpty()) {
            return imports;
        }
        List<String> likely = page.project().classes().index().find(any -> true, false);
        return nearest(likely.stream().map(TypeIndex::simpleName).toList());
    }

    /** The type is a guess: a controller's, that of the project's class of the same name, or a string. */
    private Stream<QuickFix> params(Place scope) {
        TypeIndex index = page.project().classes().index();
        Stream<String> ofController =
                Stream.ofNullable(page.project().classes().setup().forms().get(name));
        Stream<String> namesakes = typesNamed(Character.toUpperCase(name.charAt(0)) + name.substring(1), scope)
                .filter(type -> index.isOwn(TypeIndex.packageOf(type)));
        return Stream.of(ofController, namesakes, Stream.of("String"))
                .flatMap(Function.identity())
                .distinct()
                .map(type -> shortest(type, scope) + " " + name)
                .map(param -> QuickFix.adding("Declare the param " + param, "param", param, start));
    }

    private static String shortest(String type, Place scope) {
        Symbol visible = scope.type(TypeIndex.simpleName(type));
        return visible != null && visible.qualifiedName().equals(type) ? visible.name() : type;
    }

    private Stream<String> typesNamed(String simpleName, Place scope) {
        return page.project().classes().index().find(simpleName::equals, true).stream()
                .filter(type -> scope.type(type) != null);
    }

    private List<QuickFix> nearest(List<String> known) {
        return QuickFix.nearest(start, end, name, known);
    }
}
