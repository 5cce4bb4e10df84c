package dev.foil.internal.encode;

import org.owasp.encoder.Encode;
import org.unbescape.html.HtmlEscape;

/** The encodings that the explicit helpers ask for. */
public final class Encoders {
    private Encoders() {}

    public static String html(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#039;");
    }

    public static String js(String text) {
        return Encode.forJavaScript(text).replace("<", "\\x3c").replace(">", "\\x3e");
    }

    public static String css(String text) {
        return Encode.forCssString(text);
    }

    public static String attr(String text) {
        return Encode.forHtml(text);
    }

    public static String decodeHtml(String markup) {
        return HtmlEscape.unescapeHtml(markup);
    }
}
