package dev.foil.internal.escape;

import dev.foil.internal.data.Encoded;
import dev.foil.internal.data.Kind;
import dev.foil.internal.data.Markup;
import dev.foil.internal.data.Raw;
import dev.foil.internal.data.Values;
import dev.foil.internal.encode.Encoders;
import dev.foil.internal.html.Slot;
import dev.foil.internal.output.Utf8Buffer;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** Writes a value as its slot demands. A FoilException thrown here gets its file and line from the caller. */
public final class Escaper {
    private Escaper() {}

    /** Takes any object at all; {@link Values#printable} is applied here. */
    public static void write(Slot slot, @Nullable Object any, Utf8Buffer out, EscapePolicy policy) {
        if (any instanceof String text) {
            write(slot, text, out, policy);
        } else {
            writePrintable(slot, Values.printable(any), out, policy);
        }
    }

    /** Small, so that the JIT inlines it and keeps only the branch of a constant slot. */
    public static void write(Slot slot, @Nullable String text, Utf8Buffer out, EscapePolicy policy) {
        if (text == null) {
            writeData(slot, null, out, policy);
        } else if (slot.isPlain()) {
            out.writeEscaped(text);
        } else if (slot.isUrl()) {
            UrlEscaper.write(slot, text, out, policy);
        } else {
            writeData(slot, text, out, policy);
        }
    }

    public static void write(Slot slot, long number, Utf8Buffer out, EscapePolicy policy) {
        if (slot.isPlain() || (slot.isUrl() && UrlEscaper.takesDigits(slot, out))) {
            out.write(number);
        } else {
            writeData(slot, number, out, policy);
        }
    }

    public static void write(Slot slot, double number, Utf8Buffer out, EscapePolicy policy) {
        if (slot.isPlain() || (slot.isUrl() && UrlEscaper.takesDigits(slot, out))) {
            out.write(number);
        } else {
            writeData(slot, number, out, policy);
        }
    }

    private static void writePrintable(Slot slot, @Nullable Object value, Utf8Buffer out, EscapePolicy policy) {
        if (value instanceof String text) {
            write(slot, text, out, policy);
        } else if (value instanceof Integer || value instanceof Long) {
            write(slot, ((Number) value).longValue(), out, policy);
        } else if (value instanceof Double number) {
            write(slot, number.doubleValue(), out, policy);
        } else if (value instanceof Markup markup && slot.kind() == Slot.Kind.TEXT) {
            out.write(markup.utf8());
        } else if (slot.kind() == Slot.Kind.BOOLEAN_ATTRIBUTE) {
            TagEscaper.writeBoolean(slot, value, out, policy);
        } else if (value instanceof Raw raw) {
            out.write(raw.text());
        } else if (value instanceof Markup markup) {
            writeMarkup(slot, markup, out, policy);
        } else if (value instanceof Encoded encoded) {
            writeEncoded(slot, encoded, out, policy);
        } else {
            writeData(slot, value, out, policy);
        }
    }

    private static void writeMarkup(Slot slot, Markup markup, Utf8Buffer out, EscapePolicy policy) {
        if (!slot.takesLiterals() || markup.origin() != Markup.Origin.LITERAL) {
            writeData(slot, markup.asData(), out, policy);
        } else if (slot.inAttribute()) {
            TextEscaper.write(slot, markup.asData(), out);
        } else {
            TagEscaper.writeTrusted(slot, markup.toString(), out);
        }
    }

    /** Where the slot encodes for the same target, it starts from the real value, so nothing is escaped twice. */
    private static void writeEncoded(Slot slot, Encoded encoded, Utf8Buffer out, EscapePolicy policy) {
        Kind target = encoded.target();
        if (slot.isPlain() && target != Kind.HTML) {
            out.write(encoded.toString());
            return;
        }
        boolean sameTarget = switch (slot.kind()) {
            case SCRIPT_VALUE, SCRIPT_STRING, SCRIPT_TEMPLATE -> target != Kind.CSS;
            case STYLE_VALUE, STYLE_STRING -> target != Kind.JS;
            default -> target == Kind.CSS ? slot.has(Slot.IN_STYLE) : target != Kind.JS;
        };
        write(slot, sameTarget ? encoded.value() : encoded.toString(), out, policy);
    }

    private static void writeData(Slot slot, @Nullable Object data, Utf8Buffer out, EscapePolicy policy) {
        switch (slot.kind()) {
            case TEXT, ATTRIBUTE, COMMENT -> TextEscaper.write(slot, Values.text(data), out);
            case SRCDOC -> TextEscaper.write(slot, Encoders.html(Values.text(data)), out);
            case TRIGGER -> TextEscaper.writeTrigger(slot, Values.text(data), out);
            case URL, URL_PATH, URL_QUERY, URL_ADDRESS, URL_DATA ->
                UrlEscaper.write(slot, Values.text(data), out, policy);
            case URL_LIST -> UrlLists.writeList(slot, Values.text(data), out, policy);
            case SRCSET -> UrlLists.writeSrcset(slot, Values.text(data), out, policy);
            case SCRIPT_VALUE -> ScriptEscaper.writeValue(slot, data, out, policy);
            case SCRIPT_STRING, SCRIPT_TEMPLATE -> ScriptEscaper.writeString(slot, Values.text(data), out);
            case STYLE_VALUE -> StyleEscaper.writeValue(slot, Values.text(data), out);
            case STYLE_STRING -> StyleEscaper.writeString(slot, Values.text(data), out);
            case HEADING_LEVEL -> TagEscaper.writeHeadingLevel(Values.text(data), out);
            case ATTRIBUTES -> TagEscaper.writeAttributes(slot, data, out);
            case ATTRIBUTE_NAME -> TagEscaper.writeNamePart(Values.text(data), out);
            case BOOLEAN_ATTRIBUTE -> TagEscaper.writeBoolean(slot, data, out, policy);
        }
    }
}
