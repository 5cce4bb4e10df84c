package dev.foil.internal.helper;

import dev.foil.internal.data.Datum;
import dev.foil.internal.data.Markup;
import org.jspecify.annotations.Nullable;

/** The loop helpers, once the path is read and the condition holds. */
public final class Loops {
    private Loops() {}

    public static Markup walk(
            HelperContext context, Datum items, @Nullable Object wrap, Object format, @Nullable Object[] extras) {
        throw new UnsupportedOperationException();
    }
}
