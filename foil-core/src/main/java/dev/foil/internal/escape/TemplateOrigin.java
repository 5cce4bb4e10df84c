package dev.foil.internal.escape;

/** The class loader of a template's classes, through which a warning finds its file and line at no cost to others. */
public interface TemplateOrigin {
    /** The {@code file:line} that a line of the class stems from. */
    String locate(int classLine);
}
