package dev.foil.internal.place;

import dev.foil.internal.html.Slot;
import dev.foil.internal.parse.Node;
import java.util.List;

/**
 * A template whose print tags know their place.
 *
 * @param nodes the parser's nodes, with text cut where a slot writes it itself
 * @param slots one for each print node, in order
 */
public record PlacedTemplate(List<Node> nodes, List<Slot> slots) {}
