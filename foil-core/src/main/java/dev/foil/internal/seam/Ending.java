package dev.foil.internal.seam;

/** The ways to close a section. */
public enum Ending {
    APPEND,
    REPLACE,
    STOP
}
