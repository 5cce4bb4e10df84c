package dev.foil;

/** What happens when a template prints or converts a variable that is absent and has no fallback. */
public enum Strictness {
    /** Nothing is printed. */
    OFF,
    /** Nothing is printed, and a warning is logged. */
    WARN,
    /** The render fails. */
    FAIL
}
