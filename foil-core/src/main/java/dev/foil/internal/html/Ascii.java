package dev.foil.internal.html;

/** The character classes of the web standards, which know ASCII only. */
public final class Ascii {
    private Ascii() {}

    public static boolean isSpace(int c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
    }

    public static boolean isLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isLetterOrDigit(int c) {
        return isLetter(c) || isDigit(c);
    }

    public static boolean isSchemeChar(int c) {
        return isLetterOrDigit(c) || c == '+' || c == '-' || c == '.';
    }

    /** Browsers read a backslash in a URL as a slash. */
    public static boolean isSlash(int c) {
        return c == '/' || c == '\\';
    }

    public static char lower(char c) {
        return c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
    }
}
