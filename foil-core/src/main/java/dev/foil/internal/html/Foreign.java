package dev.foil.internal.html;

import java.util.Set;

/**
 * Tracks SVG and MathML, in which no element holds raw text. The state is a string with one letter for each open
 * change of language, innermost last, and is empty in plain HTML.
 */
final class Foreign {
    private static final char SVG = 's';
    private static final char MATH = 'm';
    private static final char HTML = 'h';
    private static final int MAX_DEPTH = 8;

    private static final Set<String> HTML_IN_SVG = Set.of("foreignobject", "desc", "title");
    private static final Set<String> HTML_IN_MATH = Set.of("mi", "mo", "mn", "ms", "mtext");

    /** The tags at which browsers give up on an unclosed SVG or MathML element. */
    private static final Set<String> HTML_ONLY = Set.of(
            "b",
            "big",
            "blockquote",
            "body",
            "br",
            "center",
            "code",
            "dd",
            "div",
            "dl",
            "dt",
            "em",
            "embed",
            "h1",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6",
            "head",
            "hr",
            "i",
            "img",
            "li",
            "listing",
            "menu",
            "meta",
            "nobr",
            "ol",
            "p",
            "pre",
            "ruby",
            "s",
            "small",
            "span",
            "strong",
            "strike",
            "sub",
            "sup",
            "table",
            "tt",
            "u",
            "ul",
            "var");

    private Foreign() {}

    static boolean isActive(String open) {
        return innermost(open) != HTML;
    }

    static String afterStartTag(String open, String element, boolean selfClosing) {
        if (isActive(open) && HTML_ONLY.contains(element)) {
            return leave(open);
        }
        if (selfClosing || open.length() == MAX_DEPTH) {
            return open;
        }
        if (element.equals("svg") || element.equals("math")) {
            return open + (element.equals("svg") ? SVG : MATH);
        }
        return holdsHtml(innermost(open), element) ? open + HTML : open;
    }

    static String afterEndTag(String open, String element) {
        if (open.isEmpty()) {
            return open;
        }
        if (element.equals("svg") || element.equals("math")) {
            int start = open.lastIndexOf(element.equals("svg") ? SVG : MATH);
            return start < 0 ? open : open.substring(0, start);
        }
        if (isActive(open)) {
            return HTML_ONLY.contains(element) ? leave(open) : open;
        }
        String outer = open.substring(0, open.length() - 1);
        return holdsHtml(innermost(outer), element) ? outer : open;
    }

    private static boolean holdsHtml(char language, String element) {
        return language == SVG ? HTML_IN_SVG.contains(element) : language == MATH && HTML_IN_MATH.contains(element);
    }

    private static String leave(String open) {
        return open.substring(0, open.lastIndexOf(HTML) + 1);
    }

    private static char innermost(String open) {
        return open.isEmpty() ? HTML : open.charAt(open.length() - 1);
    }
}
