package dev.foil.internal.spring.binding;

import dev.foil.FoilException;
import java.beans.PropertyEditor;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.util.StringUtils;

/** One field of a form: what it holds, how the binder spells that, and what validation will ask of it. */
public final class BoundField {
    private final FieldFormat format;
    private final Limits limits;
    private final @Nullable Object value;

    /** What the visitor sent, if that is to be shown in place of the value. */
    private final @Nullable List<String> typed;

    private @Nullable String text;
    private @Nullable Set<String> itemTexts;

    BoundField(FieldFormat format, Limits limits, @Nullable Object value, @Nullable List<String> typed) {
        this.format = format;
        this.limits = limits;
        this.value = value;
        this.typed = typed;
    }

    public String text() {
        if (text == null) {
            text = typed == null ? format.text(value) : String.join(",", typed);
        }
        return text;
    }

    /** The text for a control, which must come back as the same value if nobody touches it. */
    public String controlText() {
        if (typed != null || value instanceof String) {
            return text();
        }
        Collection<?> items = FieldFormat.items(value);
        for (Object item : items) {
            if (!format.needsIso(item)) {
                return text();
            }
        }
        return items.isEmpty() ? text() : StringUtils.collectionToCommaDelimitedString(items);
    }

    /** What a control sends for an option, and whether that is a current value. */
    public record Choice(String text, boolean chosen) {}

    public Choice choice(@Nullable Object option) {
        if (option != null && format.needsIso(option)) {
            String iso = option.toString();
            return new Choice(iso, typed == null ? FieldFormat.items(value).contains(option) : typed.contains(iso));
        }
        String optionText = optionText(option);
        return new Choice(optionText, has(option, optionText));
    }

    public String optionText(@Nullable Object option) {
        return format.itemText(option);
    }

    /** Takes the option's {@link #optionText} too, which callers have at hand. */
    public boolean has(@Nullable Object option, String optionText) {
        if (itemTexts().contains(optionText) || (!isMultiple() && text().equals(optionText))) {
            return true;
        }
        if (typed != null) {
            // A checkbox without a value attribute sends "on".
            return Boolean.TRUE.equals(option) && typed.contains("on");
        }
        if (format.itemType().value().getObjectType().isInstance(option)) {
            return Boolean.TRUE.equals(option) && text().equals("on");
        }
        // The option 1000 is the long that its field writes as 1,000.
        for (Object item : FieldFormat.items(value)) {
            if (format.plainText(item).equals(optionText)) {
                return true;
            }
        }
        return text().equals(optionText) || (Boolean.TRUE.equals(option) && text().equals("on"));
    }

    private Set<String> itemTexts() {
        if (typed == null && !isMultiple()) {
            return Set.of();
        }
        if (itemTexts == null) {
            itemTexts = new HashSet<>(typed == null ? List.of() : typed);
            if (typed == null) {
                for (Object item : FieldFormat.items(value)) {
                    itemTexts.add(format.itemText(item));
                }
            }
        }
        return itemTexts;
    }

    public boolean isMultiple() {
        return format.type().isMultiple() || value instanceof Collection || value instanceof Object[];
    }

    /** The declared type, boxed, or the value's if the declaration says nothing. */
    public Class<?> type() {
        Class<?> declared = format.type().value().getObjectType();
        boolean vague = declared == Object.class || declared == Number.class || declared.isInterface();
        return vague && value != null ? value.getClass() : declared;
    }

    public boolean isWholeNumber() {
        return PropertyType.isWholeNumber(type());
    }

    public Limits limits() {
        return limits;
    }

    /** Whether the server refuses the field when it is sent empty. */
    public boolean isRequired() {
        if (limits.notEmpty() || !limits.notNull()) {
            return limits.notEmpty();
        }
        if (!isText()) {
            return !isMultiple();
        }
        // An empty text is not null, unless an editor makes it so.
        if (format.editor(format.type()) instanceof StringTrimmerEditor trimmer) {
            trimmer.setAsText("");
            return trimmer.getValue() == null;
        }
        return false;
    }

    /** Whether validation measures the text that was typed. An editor may shorten it first, as by dropping spaces. */
    public boolean isMeasuredAsTyped() {
        PropertyEditor editor = format.editor(format.type());
        return isText() && (editor == null || editor instanceof StringTrimmerEditor);
    }

    private boolean isText() {
        return CharSequence.class.isAssignableFrom(type());
    }

    public String text(IsoInput input) {
        Class<?> type = type();
        if (!input.handles(type)) {
            return text();
        }
        if (!input.fits(type)) {
            throw new FoilException("This type of input cannot hold \"" + format.name() + "\", a "
                    + type.getSimpleName() + ". Use " + suitableInput(type));
        }
        return typed == null && type.isInstance(value) ? input.write(value, zone()) : text();
    }

    private static String suitableInput(Class<?> type) {
        if (IsoInput.DATE_TIME.fits(type)) {
            return "input(\"datetime-local\")";
        }
        if (IsoInput.DATE.fits(type)) {
            return "input(\"date\")";
        }
        return IsoInput.TIME.fits(type) ? "input(\"time\")" : "input(\"month\")";
    }

    /** Whether the binder understands what such an input sends. */
    public boolean reads(IsoInput input) {
        Class<?> type = type();
        return !input.handles(type) || format.reads(input, type, zone());
    }

    public boolean hasCustomFormat() {
        return format.isCustom();
    }

    /** The old types are in the zone in which Spring's own formatter takes them, so that a day stays that day. */
    private ZoneId zone() {
        Class<?> type = type();
        if (!IsoInput.needsZone(type)) {
            return ZoneOffset.UTC;
        }
        ZoneId own = IsoInput.zoneOf(value);
        if (own != null) {
            return own;
        }
        if (Date.class.isAssignableFrom(type) || Calendar.class.isAssignableFrom(type)) {
            DateTimeFormat style = format.type().value().getAnnotation(DateTimeFormat.class);
            boolean utc = style != null && style.pattern().isEmpty() && style.iso() != DateTimeFormat.ISO.NONE;
            return utc ? ZoneOffset.UTC : ZoneId.systemDefault();
        }
        return format.visitor().timeZone().toZoneId();
    }
}
