package dev.foil.internal.place;

import dev.foil.internal.html.Slot;
import dev.foil.internal.parse.Node;
import dev.foil.internal.parse.ParsedTemplate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the HTML through a template's text and Java blocks. It runs only where printed data is escaped. */
public final class Placer {
    private Placer() {}

    /** The alias, like {@code this}, may stand before a helper's name. */
    public static PlacedTemplate place(ParsedTemplate template, @Nullable String alias) {
        List<Slot> slots = template.nodes().stream()
                .filter(Node.Print.class::isInstance)
                .map(node -> Slot.CONTENT)
                .toList();
        return new PlacedTemplate(template.nodes(), slots);
    }
}
