package dev.foil.internal.source;

import dev.foil.FoilException;
import dev.foil.Problem;
import java.util.Arrays;
import java.util.List;

/** A template's text, and the means to point at a position in it. */
public final class Source {
    private final String path;
    private final String text;
    private final int[] lineStarts;

    public Source(String path, String text) {
        this.path = path;
        this.text = text;
        this.lineStarts = findLineStarts(text);
    }

    public String path() {
        return path;
    }

    public String text() {
        return text;
    }

    /** The line, from 1, that holds an offset. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public Problem problem(int offset, String message) {
        int line = lineOf(offset);
        return new Problem(message, path, line, offset - lineStarts[line - 1] + 1, text);
    }

    public Problem problemAtLine(int line, String message) {
        return new Problem(message, path, line, 0, text);
    }

    public FoilException error(int offset, String message) {
        return new FoilException(List.of(problem(offset, message)), null);
    }

    /** Whether the character at an offset is the last of a line break: LF, CRLF or a lone CR. */
    public static boolean endsLine(CharSequence text, int offset) {
        char c = text.charAt(offset);
        return c == '\n' || (c == '\r' && (offset + 1 == text.length() || text.charAt(offset + 1) != '\n'));
    }

    private static int[] findLineStarts(String text) {
        int[] starts = new int[64];
        int count = 1;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= '\r' && endsLine(text, i)) {
                if (count == starts.length) {
                    starts = Arrays.copyOf(starts, count * 2);
                }
                starts[count++] = i + 1;
            }
        }
        return Arrays.copyOf(starts, count);
    }
}
