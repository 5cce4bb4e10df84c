package dev.foil;

/** What {@link Template#stop()} does with the content that a layout has for the same section. */
public enum SectionMode {
    /** Keeps it, and adds to its end. */
    APPEND,
    /** Drops it. */
    REPLACE
}
