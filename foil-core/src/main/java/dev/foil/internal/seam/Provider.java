package dev.foil.internal.seam;

import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Carries out the API's static methods. It is found through {@link ServiceLoader}.
 *
 * @param <B> the API's builder
 * @param <H> the API's {@code Html}
 */
public interface Provider<B, H> {
    B builder();

    H html(String markup);

    @Nullable
    Object arraize(
            @Nullable Object value,
            boolean escape,
            Map<? extends Class<?>, ? extends Function<Object, ?>> transformers);
}
