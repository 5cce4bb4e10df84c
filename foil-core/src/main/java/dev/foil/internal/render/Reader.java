package dev.foil.internal.render;

import dev.foil.Html;
import dev.foil.internal.data.Datum;
import dev.foil.internal.data.Kind;
import dev.foil.internal.data.Markup;
import dev.foil.internal.data.ValuePath;
import dev.foil.internal.data.Values;
import dev.foil.internal.seam.Read;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The data helpers: reads a path, falls back, and filters. */
final class Reader {
    private Reader() {}

    static Datum read(Frame frame, Read how, Object path) {
        ValuePath parsed = frame.parsePath(Values.name(path));
        if (parsed.hasFilters() || how != Read.DATA) {
            return read(frame, how, parsed, null, List.of());
        }
        return variable(frame, parsed, Kind.DATA);
    }

    static Datum read(Frame frame, Read how, ValuePath path, @Nullable Object fallback, List<String> moreFilters) {
        if (how == Read.IF_NOT) {
            boolean empty = filtered(frame, variable(frame, path, Kind.DATA), path, moreFilters)
                    .isEmpty();
            return empty ? frame.markup(evaluate(frame, fallback)) : frame.value(null);
        }
        // Filters see the real value, so the helper's own encoding or decoding comes last.
        Kind last = kindOf(how);
        Kind kind = last.isEncoded() ? Kind.DATA : last == Kind.DECODED ? Kind.RAW : last;
        Datum value = variable(frame, path, kind);
        if (!value.exists() && fallback != null) {
            value = Datum.of(evaluate(frame, fallback), kind, frame);
            // Decoding markup that a fallback printed would undo the escaping of the data in it.
            last = last == Kind.DECODED && value.peek() instanceof Html ? kind : last;
        }
        value = filtered(frame, value, path, moreFilters);
        if (how == Read.ITEMS || how == Read.RAW_ITEMS) {
            return value.asItems();
        }
        return last == kind ? value : value.withKind(last);
    }

    /** What {@code f(...)} does. */
    static Datum filterPath(
            Frame frame, Object filters, Object path, @Nullable Object arguments, @Nullable Object fallback) {
        ValuePath parsed = frame.parsePath(Values.name(path));
        Datum value = variable(frame, parsed, Kind.DATA);
        if (!value.exists()) {
            Object other = fallback == null ? value.get() : evaluate(frame, fallback);
            value = frame.value(Values.peek(other) == null ? "" : other);
        }
        return Filters.apply(frame, filtered(frame, value, parsed, List.of()), Filters.namesOf(filters), arguments);
    }

    /** A lambda's result, or else the markup that it prints. Anything else is its own value. */
    static @Nullable Object evaluate(Frame frame, @Nullable Object fallback) {
        if (fallback instanceof Supplier<?> supplier) {
            @Nullable Object[] result = {null};
            Markup printed = frame.regions().capture(() -> result[0] = supplier.get());
            return result[0] != null || printed.isEmpty() ? result[0] : printed;
        }
        return fallback instanceof Runnable markup ? frame.regions().capture(markup) : fallback;
    }

    static Kind kindOf(Read how) {
        return switch (how) {
            case DATA, ITEMS, IF_NOT -> Kind.DATA;
            case RAW, RAW_ITEMS -> Kind.RAW;
            case DECODED -> Kind.DECODED;
            case HTML -> Kind.HTML;
            case JS -> Kind.JS;
            case CSS -> Kind.CSS;
            case ATTR -> Kind.ATTR;
        };
    }

    private static Datum variable(Frame frame, ValuePath path, Kind kind) {
        return Datum.at(path, 1, frame.variables().get(path.variable()), kind, frame);
    }

    private static Datum filtered(Frame frame, Datum value, ValuePath path, List<String> moreFilters) {
        Datum result = path.hasFilters() ? frame.applyFilters(value, path.filters()) : value;
        return moreFilters.isEmpty() ? result : frame.applyFilters(result, moreFilters);
    }
}
