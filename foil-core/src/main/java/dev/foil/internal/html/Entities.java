package dev.foil.internal.html;

import org.unbescape.html.HtmlEscape;

/** Decodes character references in attribute values as browsers do. */
public final class Entities {
    private static final int LONGEST_NAME = 32;

    private Entities() {}

    /** The text that an attribute value stands for. */
    public static String decode(String text) {
        int ampersand = text.indexOf('&');
        if (ampersand < 0) {
            return text;
        }
        StringBuilder decoded = new StringBuilder(text.length()).append(text, 0, ampersand);
        String reference = "";
        for (int i = ampersand; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ' ';
            if (!reference.isEmpty()) {
                if (continues(reference, c)) {
                    reference = extend(reference, c);
                    continue;
                }
                decoded.append(resolve(reference, c));
                reference = "";
                if (c == ';') {
                    continue;
                }
            }
            if (c == '&') {
                reference = "&";
            } else if (i < text.length()) {
                decoded.append(c);
            }
        }
        return decoded.toString();
    }

    /** Whether {@code c} is part of the unfinished reference, which starts with its ampersand. */
    static boolean continues(String reference, char c) {
        if (!reference.startsWith("&#")) {
            return (c == '#' && reference.length() == 1)
                    || (Ascii.isLetterOrDigit(c) && reference.length() <= LONGEST_NAME);
        }
        if (reference.length() == 2 && Ascii.lower(c) == 'x') {
            return true;
        }
        return c < 0x80 && Character.digit(c, isHex(reference) ? 16 : 10) >= 0;
    }

    /** Numbers may be of any length, so leading zeros and digits far past the last code point are not kept. */
    static String extend(String reference, char c) {
        if (reference.equals("&#0") ? c == '0' : reference.equalsIgnoreCase("&#x0") && c == '0') {
            return reference;
        }
        return reference.startsWith("&#") && reference.length() > 12 ? reference : reference + c;
    }

    /** What the reference stands for when {@code next} ends it. A semicolon is used up; anything else is not. */
    static String resolve(String reference, char next) {
        String unchanged = next == ';' ? reference + next : reference;
        if (reference.startsWith("&#")) {
            String digits = reference.substring(isHex(reference) ? 3 : 2);
            if (digits.isEmpty()) {
                return unchanged;
            }
            long code = Long.parseLong(digits, isHex(reference) ? 16 : 10);
            return Character.toString(code == 0 || code > Character.MAX_CODE_POINT ? 0xFFFD : (int) code);
        }
        if (next == '=') {
            return unchanged;
        }
        return switch (reference) {
            case "&amp", "&AMP" -> "&";
            case "&quot", "&QUOT" -> "\"";
            case "&lt", "&LT" -> "<";
            case "&gt", "&GT" -> ">";
            case "&nbsp" -> "\u00A0";
            default -> next == ';' && reference.length() > 1 ? lookUp(unchanged) : unchanged;
        };
    }

    /** The library also decodes a mere prefix, which browsers leave alone in an attribute. */
    private static String lookUp(String reference) {
        String decoded = HtmlEscape.unescapeHtml(reference);
        return decoded.length() > 1 && decoded.endsWith(";") ? reference : decoded;
    }

    private static boolean isHex(String reference) {
        return reference.length() > 2 && Ascii.lower(reference.charAt(2)) == 'x';
    }
}
