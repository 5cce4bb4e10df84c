package dev.foil.internal.escape;

import dev.foil.internal.data.Encoded;
import dev.foil.internal.data.Markup;
import dev.foil.internal.data.Raw;
import dev.foil.internal.data.Values;
import dev.foil.internal.html.Slot;
import dev.foil.internal.output.Utf8Buffer;
import org.jspecify.annotations.Nullable;

/** Writes what a print tag gives. A FoilException thrown here gets its file and line from the caller. */
public final class Escaper {
    private Escaper() {}

    /** Takes any object at all; {@link Values#printable} is applied here. */
    public static void write(Slot slot, @Nullable Object any, Utf8Buffer out, EscapePolicy policy) {
        Object value = Values.printable(any);
        if (value instanceof Markup markup) {
            out.write(markup.utf8());
        } else if (value instanceof Raw || value instanceof Encoded) {
            out.write(value.toString());
        } else {
            out.writeEscaped(Values.text(value));
        }
    }

    public static void write(Slot slot, long number, Utf8Buffer out, EscapePolicy policy) {
        out.write(number);
    }

    public static void write(Slot slot, double number, Utf8Buffer out, EscapePolicy policy) {
        out.write(number);
    }
}
