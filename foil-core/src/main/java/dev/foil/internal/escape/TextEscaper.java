package dev.foil.internal.escape;

import dev.foil.internal.html.Slot;
import dev.foil.internal.output.Utf8Buffer;

/** Escapes with entities. */
final class TextEscaper {
    private TextEscaper() {}

    static void write(Slot slot, String text, Utf8Buffer out) {
        int from = slot.has(Slot.GUARD_START) && !text.isEmpty() && text.charAt(0) < 0x80 ? 1 : 0;
        int to = text.length() > from && endsDelimiter(slot, text) ? text.length() - 1 : text.length();
        if (from > 0) {
            writeEntity(text.charAt(0), out);
        }
        out.writeEscaped(text.substring(from, to));
        if (to < text.length()) {
            writeEntity(text.charAt(to), out);
        }
    }

    static void writeTrigger(Slot slot, String text, Utf8Buffer out) {
        if (text.indexOf('[') >= 0) {
            Refusals.warn("part of hx-trigger", text, "htmx runs what stands in square brackets.");
        } else {
            write(slot, text, out);
        }
    }

    /** Whether a fixed {@code >} after the text could close the comment or section around it. */
    private static boolean endsDelimiter(Slot slot, String text) {
        if (slot.kind() == Slot.Kind.COMMENT && (text.endsWith("-") || text.endsWith("-!") || text.equals("!"))) {
            return true;
        }
        return slot.has(Slot.GUARD_END) && text.endsWith("]");
    }

    private static void writeEntity(char c, Utf8Buffer out) {
        out.write("&#");
        out.write((int) c);
        out.writeByte(';');
    }
}
