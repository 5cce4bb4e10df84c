package dev.foil.internal.html;

/** How to escape what a print tag gives. */
public record Slot() {
    public static final Slot CONTENT = new Slot();
}
