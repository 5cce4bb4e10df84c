package dev.foil;

import java.util.function.Supplier;

/**
 * Lets a literal {@code null} stand for a fallback, as in {@code v("x", null, "first")}, where the overloads for lambdas
 * would be ambiguous. There is no reason to implement it.
 */
public interface NoFallback extends Supplier<Object>, Runnable {}
