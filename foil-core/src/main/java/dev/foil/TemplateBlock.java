package dev.foil;

import org.jspecify.annotations.Nullable;

/** Rewrites the markup between {@link Template#block} and {@link Template#endblock()}. */
@FunctionalInterface
public interface TemplateBlock {
    /** Receives the rendered markup, and arguments whose data is HTML-escaped. The result is markup. */
    String apply(String html, @Nullable Object[] args);
}
