package dev.foil.internal.link;

import dev.foil.internal.html.Slot;

/** Where a print tag stands. Generated code only hands it back. */
public record Hole(Slot slot) {}
