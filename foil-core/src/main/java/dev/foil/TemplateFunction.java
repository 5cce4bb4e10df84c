package dev.foil;

import org.jspecify.annotations.Nullable;

/** A function that templates call by its registered name. */
@FunctionalInterface
public interface TemplateFunction {
    /** Receives plain objects, never a {@link Value}. */
    @Nullable
    Object apply(@Nullable Object[] args);
}
