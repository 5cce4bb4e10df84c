package dev.foil.internal.escape;

import java.util.Map;

/** What {@code attrs(map)} gives. Its {@code toString} is what is printed with autoescape off. */
public record Attributes(Map<?, ?> values, EscapePolicy policy) {}
