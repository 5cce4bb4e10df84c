package dev.foil.internal.source;

import dev.foil.FoilException;
import dev.foil.Problem;
import java.util.List;

/** A template's text, and the means to point at a position in it. */
public final class Source {
    private static final int STRETCH = 64;

    private final String path;
    private final String text;
    /** The line at the start of each stretch of the text. A table of all lines could be larger than the text. */
    private final int[] lineAtStretch;

    public Source(String path, String text) {
        this.path = path;
        this.text = text;
        this.lineAtStretch = new int[text.length() / STRETCH + 1];
        lineAtStretch[0] = 1;
        for (int i = 1; i < lineAtStretch.length; i++) {
            lineAtStretch[i] = lineAtStretch[i - 1] + lineEnds((i - 1) * STRETCH, i * STRETCH);
        }
    }

    public String path() {
        return path;
    }

    public String text() {
        return text;
    }

    /** The line, from 1, that holds an offset. */
    public int lineOf(int offset) {
        return lineAtStretch[offset / STRETCH] + lineEnds(offset - offset % STRETCH, offset);
    }

    public Problem problem(int offset, String message) {
        int within = Math.min(offset, text.length());
        int lineStart = within;
        while (lineStart > 0 && !endsLine(text, lineStart - 1)) {
            lineStart--;
        }
        return new Problem(message, path, lineOf(within), within - lineStart + 1, text);
    }

    public Problem problemAtLine(int line, String message) {
        return new Problem(message, path, line, 0, text);
    }

    public FoilException error(int offset, String message) {
        return new FoilException(List.of(problem(offset, message)), null);
    }

    /** Whether the character at an offset is the last of a line break: LF, CRLF or a lone CR. */
    public static boolean endsLine(String text, int offset) {
        char c = text.charAt(offset);
        return c == '\n' || (c == '\r' && (offset + 1 == text.length() || text.charAt(offset + 1) != '\n'));
    }

    private int lineEnds(int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += text.charAt(i) <= '\r' && endsLine(text, i) ? 1 : 0;
        }
        return count;
    }
}
