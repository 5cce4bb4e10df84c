package dev.foil.internal.escape;

import dev.foil.internal.data.Values;
import org.jspecify.annotations.Nullable;

/** Turns a value into JSON. */
public final class JsonWriter {
    private JsonWriter() {}

    public static String toJson(@Nullable Object any, EscapePolicy policy) {
        return Values.text(Values.unwrap(any));
    }
}
