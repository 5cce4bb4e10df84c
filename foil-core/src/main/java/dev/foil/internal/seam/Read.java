package dev.foil.internal.seam;

/** The ways in which a data helper reads a variable. */
public enum Read {
    DATA,
    RAW,
    HTML,
    JS,
    CSS,
    ATTR,
    DECODED,
    ITEMS,
    RAW_ITEMS,
    IF_NOT
}
