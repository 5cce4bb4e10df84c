package dev.foil.internal.spring.helpers;

import dev.foil.FoilException;
import dev.foil.Html;
import dev.foil.Rendering;
import dev.foil.Template;
import dev.foil.Value;
import dev.foil.internal.support.CallSite;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.HtmlUtils;

/** The markup of one control. An attribute that the template gives takes the place of Foil's own. */
final class ControlMarkup {
    private final Template template;
    private final CallSite site;
    private final boolean xml;
    private final Map<String, @Nullable Object> given = new LinkedHashMap<>();
    private final StringBuilder html = new StringBuilder(160);
    private boolean isInput;

    ControlMarkup(Rendering caller, @Nullable Object attributes) {
        this.template = caller.template();
        this.site = (CallSite) caller;
        this.xml = site.printsXml();
        Object plain = Arguments.plain(attributes);
        if (plain instanceof Map<?, ?> map) {
            map.forEach((key, value) -> {
                String name = Arguments.text(key, "An attribute needs a name");
                // A name that is in lower case stays the same string, and so a literal of the template.
                given.put(name.toLowerCase(Locale.ROOT), value);
            });
        } else if (plain != null) {
            throw new FoilException("The attributes of a control are a map, such as map(\"class\", \"wide\"), not a "
                    + plain.getClass().getSimpleName());
        }
    }

    boolean isGiven(String name) {
        return given.containsKey(name);
    }

    @Nullable
    Object given(String name) {
        return Arguments.plain(given.get(name));
    }

    /** Whether the template gives a boolean attribute. */
    boolean isSet(String name) {
        return given(name) != null && !Boolean.FALSE.equals(given(name));
    }

    /** Takes an attribute from the template, for the caller to write. */
    @Nullable
    Object take(String name) {
        return Arguments.plain(given.remove(name));
    }

    void open(String element) {
        html.append('<').append(element);
        isInput = element.equals("input");
    }

    /** For attributes that hold plain text. True gives a bare name; false and null give nothing. */
    void attribute(String name, @Nullable Object value) {
        if (value != null && !Boolean.FALSE.equals(value) && !isGiven(name)) {
            html.append(' ').append(name);
            if (xml || !(value instanceof Boolean)) {
                html.append("=\"");
                text(value instanceof Boolean ? name : value.toString());
                html.append('"');
            }
        }
    }

    /** Ends the start tag with the template's attributes. They may hold URLs or script, so the engine writes them. */
    void close() {
        if (xml) {
            given.replaceAll((name, value) -> Boolean.TRUE.equals(Arguments.plain(value)) ? name : value);
        }
        String attributes = given.isEmpty() ? "" : template.attrs(given).toString();
        if (!attributes.isEmpty()) {
            html.append(' ').append(attributes);
        }
        html.append(xml && isInput ? "/>" : ">");
    }

    /** An HTML parser drops the first line break after the tag. */
    void textareaContent(String text) {
        html.append(!xml && (text.startsWith("\n") || text.startsWith("\r")) ? "\n" : "");
        text(text);
    }

    void option(String value, boolean selected, @Nullable Object label) {
        html.append("<option value=\"");
        text(value);
        html.append(!selected ? "\">" : xml ? "\" selected=\"selected\">" : "\" selected>");
        if (xml && Arguments.plain(label) instanceof Html markup) {
            // It need not be well-formed, and an option shows only text.
            text(HtmlUtils.htmlUnescape(markup.toString()));
        } else if (!xml && (label instanceof Html || label instanceof Value)) {
            html.append(template.escape(label));
        } else {
            text(Objects.toString(Arguments.plain(label), ""));
        }
        html.append("</option>");
    }

    /** A hidden field that is sent just when its control is. */
    void hidden(String name, String value) {
        html.append("<input type=\"hidden\" name=\"");
        text(name);
        html.append("\" value=\"");
        text(value);
        Object form = given("form");
        if (form != null) {
            html.append("\" form=\"");
            text(form.toString());
        }
        html.append('"');
        if (isSet("disabled")) {
            html.append(xml ? " disabled=\"disabled\"" : " disabled");
        }
        html.append(xml ? "/>" : ">");
    }

    void markup(String markup) {
        html.append(markup);
    }

    void text(String text) {
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            String entity = switch (text.charAt(i)) {
                case '&' -> "&amp;";
                case '<' -> "&lt;";
                case '>' -> "&gt;";
                case '"' -> "&#34;";
                case '\'' -> "&#39;";
                default -> null;
            };
            if (entity != null) {
                html.append(text, start, i).append(entity);
                start = i + 1;
            }
        }
        html.append(start == 0 ? text : text.substring(start));
    }

    Html toHtml() {
        if (!xml) {
            return Html.of(html.toString());
        }
        // They stand only in values, where an XML parser would change them.
        return site.xml(
                html.toString().replace("\t", "&#9;").replace("\n", "&#10;").replace("\r", "&#13;"));
    }
}
