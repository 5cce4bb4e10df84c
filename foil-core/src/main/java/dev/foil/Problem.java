package dev.foil;

import java.io.Serializable;

/**
 * A fault at a line of a template.
 *
 * @param message what is wrong
 * @param path the template's path
 * @param line the line, from 1
 * @param column the column, from 1, or 0 if it is not known
 * @param source the template's whole text, or empty if it could not be read
 */
public record Problem(String message, String path, int line, int column, String source) implements Serializable {
    private static final int EXCERPT_REACH = 80;

    /** The problem as {@code path:line: message}, then the line's text and, if the column is known, a caret. */
    @Override
    public String toString() {
        String heading = path + ":" + line + ": " + message;
        String text = source.lines().skip(Math.max(0, line - 1L)).findFirst().orElse("");
        if (text.isBlank()) {
            return heading;
        }
        int caret = Math.min(Math.max(column - 1, 0), text.length());
        int from = Math.max(0, caret - EXCERPT_REACH);
        int to = Math.min(text.length(), from + 2 * EXCERPT_REACH);
        String excerpt = heading + "\n    " + text.substring(from, to).replace('\t', ' ');
        return column > 0 ? excerpt + "\n    " + " ".repeat(caret - from) + "^" : excerpt;
    }
}
