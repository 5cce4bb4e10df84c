package dev.foil.internal.render;

import dev.foil.FoilException;
import dev.foil.internal.data.Datum;
import dev.foil.internal.data.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The collections that {@code map(...)} and {@code list(...)} build. */
final class Containers {
    private Containers() {}

    static Map<String, @Nullable Object> map(@Nullable Object[] keysAndValues) {
        if (keysAndValues.length % 2 != 0) {
            throw new FoilException(
                    "map(...) takes keys and values in turn, but got " + keysAndValues.length + " arguments");
        }
        Map<String, @Nullable Object> map = new TemplateMap(keysAndValues.length);
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put(Values.name(keysAndValues[i]), item(keysAndValues[i + 1]));
        }
        return map;
    }

    static List<@Nullable Object> list(@Nullable Object[] items) {
        List<@Nullable Object> list = new TemplateList(items.length);
        for (Object item : items) {
            list.add(item(item));
        }
        return list;
    }

    /**
     * Whether a collection has to be searched for values to unwrap. The application's own collections, which can be
     * large and are handed on in loops, are judged by their first item.
     */
    static boolean mayHoldValues(@Nullable Object any) {
        if (any instanceof TemplateMap || any instanceof TemplateList) {
            return true;
        }
        Collection<?> items =
                any instanceof Map<?, ?> map ? map.values() : any instanceof List<?> list ? list : List.of();
        return !items.isEmpty() && items.iterator().next() instanceof Datum;
    }

    /** A value stays wrapped only where the wrapper says something: its kind, or that strict variables must complain. */
    private static @Nullable Object item(@Nullable Object any) {
        return any instanceof Datum datum && datum.isPlain() ? datum.peek() : any;
    }

    private static final class TemplateMap extends LinkedHashMap<String, @Nullable Object> {
        private static final long serialVersionUID = 1L;

        TemplateMap(int capacity) {
            super(capacity);
        }
    }

    private static final class TemplateList extends ArrayList<@Nullable Object> {
        private static final long serialVersionUID = 1L;

        TemplateList(int capacity) {
            super(capacity);
        }
    }
}
