package dev.foil.internal.helper;

import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns object graphs into lists and maps. */
public final class Arraizer {
    private Arraizer() {}

    public static @Nullable Object arraize(
            @Nullable Object value, boolean escape, Map<? extends Class<?>, ? extends Function<Object, ?>> transformers) {
        throw new UnsupportedOperationException();
    }
}
