package dev.foil.internal.compiler.component;

import dev.foil.FoilException;
import dev.foil.Problem;
import dev.foil.internal.compiler.parse.HelperTable;
import dev.foil.internal.compiler.parse.HelperTable.Trait;
import dev.foil.internal.compiler.parse.Node;
import dev.foil.internal.compiler.parse.SyntaxTree;
import dev.foil.internal.compiler.parse.Use;
import dev.foil.internal.runtime.render.ComponentInfo;
import dev.foil.internal.runtime.template.Signature;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The components of one file.
 *
 * @param problems one for each {@code use} that is not among them
 */
public record Components(List<Component> all, List<Problem> problems) {
    public static final Components NONE = new Components(List.of(), List.of());

    /** Looks up what a file uses. The helper names are those of all methods that it has anyway. */
    public static Components resolve(SyntaxTree tree, Supplier<Set<String>> helperNames, ComponentLookup lookup) {
        if (tree.uses().isEmpty()) {
            return NONE;
        }
        Set<String> helpers = helperNames.get();
        Set<String> methods = new HashSet<>();
        List<Component> all = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Use use : tree.uses()) {
            try {
                if (helpers.contains(use.method()) || !methods.add(use.method())) {
                    throw new FoilException((helpers.contains(use.method()) ? "A helper" : "Another component")
                            + " has the name '" + use.method() + "'. Choose another: <%@ use " + use.template()
                            + " as name %>");
                }
                all.add(new Component(all.size(), use, lookup.find(use.template(), tree.source())));
            } catch (FoilException fault) {
                problems.add(tree.source().problem(use.start(), String.valueOf(fault.getMessage())));
            }
        }
        return new Components(List.copyOf(all), List.copyOf(problems));
    }

    public @Nullable Component named(String method) {
        return all.stream()
                .filter(component -> component.use().method().equals(method))
                .findFirst()
                .orElse(null);
    }

    /** A component gives markup, and takes the markup of a lambda as a value. */
    public HelperTable addTo(HelperTable helpers) {
        HelperTable table = helpers;
        for (Component component : all) {
            List<String> method = List.of(component.use().method());
            List<String> markupOptions = component.signature().options().stream()
                    .filter(Component::takesMarkup)
                    .map(Signature.Param::name)
                    .toList();
            table = table.with(Trait.RETURNS_MARKUP, method)
                    .with(Trait.CAPTURES_MARKUP, method)
                    .with(Trait.CAPTURES_MARKUP, markupOptions);
        }
        return table;
    }

    /** What the file itself needs to run, as a caller and as a component. */
    public ComponentInfo infoFor(SyntaxTree tree, Signature own) {
        List<ComponentInfo.Use> uses = all.stream()
                .map(used ->
                        new ComponentInfo.Use(used.use().template(), used.use().method(), used.signature()))
                .toList();
        boolean hasClosures = tree.nodes().stream()
                .anyMatch(node -> node.is("->")
                        || node.is("::")
                        || node.is("this")
                        || (node instanceof Node.Block block && block.role() == Node.Block.Role.TYPE));
        return new ComponentInfo(own, uses, hasClosures);
    }

    /** Each call comes before those in its arguments. */
    public List<CallChain> callsIn(SyntaxTree tree, HelperTable helpers) {
        List<CallChain> chains = new ArrayList<>();
        for (Node parent : all.isEmpty() ? List.<Node>of() : tree.nodes()) {
            List<Node> nodes = parent.children();
            for (int i = 0; i < nodes.size(); i++) {
                Component component = nodes.get(i) instanceof Node.Call call && helpers.isOwn(call)
                        ? named(call.name().text())
                        : null;
                if (component != null) {
                    chains.add(CallChain.at(nodes, i, component));
                }
            }
        }
        return chains;
    }
}
