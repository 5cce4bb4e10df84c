package dev.foil.internal.place;

import dev.foil.internal.html.Ascii;
import dev.foil.internal.html.Slot;
import dev.foil.internal.html.Vocabulary;
import dev.foil.internal.parse.Node;
import java.util.List;

/** Hands a boolean attribute whose whole value is one print tag over to that tag, so that it can be left out. */
final class BooleanAttributes {
    private BooleanAttributes() {}

    /** Cuts the attribute out of the texts around the print at an index, or else returns the slot unchanged. */
    static Slot claim(List<Node> nodes, int index, String attribute, Slot slot) {
        if (!Vocabulary.isBoolean(attribute)
                || index + 1 == nodes.size()
                || !(nodes.get(index - 1) instanceof Node.Text before)
                || !(nodes.get(index + 1) instanceof Node.Text after)
                || after.text().charAt(0) != slot.quote()) {
            return slot;
        }
        String head = before.text();
        if (!head.endsWith(String.valueOf(slot.quote()))) {
            return slot;
        }
        int equals = skipSpaceBack(head, head.length() - 1) - 1;
        int nameEnd = skipSpaceBack(head, Math.max(equals, 0));
        int nameStart = nameEnd - attribute.length();
        if (!head.startsWith("=", equals) || !head.regionMatches(true, nameStart, attribute, 0, attribute.length())) {
            return slot;
        }
        String tail = after.text().substring(1);
        boolean separated = !tail.isEmpty() && (Ascii.isSpace(tail.charAt(0)) || tail.charAt(0) == '>');
        int cut = separated ? skipSpaceBack(head, nameStart) : nameStart;
        nodes.set(index - 1, new Node.Text(before.start(), head.substring(0, cut)));
        nodes.set(index + 1, new Node.Text(after.start() + 1, separated || tail.startsWith("/") ? tail : " " + tail));
        return new Slot(Slot.Kind.BOOLEAN_ATTRIBUTE, slot.quote(), 0, head.substring(cut, nameEnd));
    }

    private static int skipSpaceBack(String text, int end) {
        int start = end;
        while (start > 0 && Ascii.isSpace(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }
}
