package dev.foil;

import org.jspecify.annotations.Nullable;

/** A named transformation of a value, as in {@code v("title|upper")}. */
@FunctionalInterface
public interface TemplateFilter {
    /** Receives the real value, not an escaped one. The result is data unless it is {@link Html}. */
    @Nullable
    Object apply(Object value, @Nullable Object[] args);
}
