package dev.foil.internal.parse;

import org.jspecify.annotations.Nullable;

/**
 * A token of the Java in a tag.
 *
 * @param block for a brace, the block that it opens or closes
 */
public record JavaToken(
        Kind kind, String text, int start, @Nullable Block block) {
    public enum Kind {
        /** An identifier or a keyword. */
        WORD,
        NUMBER,
        /** A string or char literal, or a text block. */
        QUOTED,
        SYMBOL,
        /** A semicolon that the author left out. */
        IMPLIED,
        /** The end of the innermost print tag's expression. It has no text. */
        PRINT_END
    }

    JavaToken(Kind kind, String text, int start) {
        this(kind, text, start, null);
    }

    public boolean is(String wordOrSymbol) {
        return text.equals(wordOrSymbol);
    }

    public boolean isWritten() {
        return kind != Kind.IMPLIED && kind != Kind.PRINT_END;
    }

    public boolean opens() {
        return is("(") || is("[") || is("{");
    }

    public boolean closes() {
        return is(")") || is("]") || is("}");
    }

    public int end() {
        return isWritten() ? start + text.length() : start;
    }
}
