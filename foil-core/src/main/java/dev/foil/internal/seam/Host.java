package dev.foil.internal.seam;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Carries out the helpers of one running template. {@code Template} documents each of them.
 *
 * @param <V> the API's {@code Value}
 * @param <H> the API's {@code Html}
 */
public interface Host<V, H> {
    V read(Read how, Object path);

    V read(Read how, Object path, @Nullable Object fallback, @Nullable Object @Nullable [] filters);

    V mark(Read how, @Nullable Object value);

    V escape(@Nullable Object value, Object target);

    V filter(Object filters, @Nullable Object value, @Nullable Object arguments);

    V filterPath(Object filters, Object path, @Nullable Object arguments, @Nullable Object fallback);

    V json(@Nullable Object value);

    V attrs(@Nullable Object attributes);

    Map<String, @Nullable Object> map(@Nullable Object @Nullable [] keysAndValues);

    List<@Nullable Object> list(@Nullable Object @Nullable [] items);

    void layout(Object name, @Nullable Object data, @Nullable List<?> only);

    H insert(Object name, @Nullable Object data, @Nullable List<?> only, boolean required);

    String path();

    @Nullable
    String layoutPath();

    H buffer();

    void section(Object name);

    void endSection(Ending ending, @Nullable Object name);

    void clear(Object name);

    H supply(Object name, @Nullable Object fallback);

    void block(Object name, @Nullable Object @Nullable [] arguments);

    void endBlock(@Nullable Object name);

    void push(Object name);

    void endPush();

    H stack(Object name);

    H capture(Runnable markup);

    V chunk(@Nullable Object items, @Nullable Object[] sizeAndFill);

    /** The position of the item, from 0, or -1. */
    int position(@Nullable Object items, @Nullable Object item);

    boolean isAt(@Nullable Object items, @Nullable Object item, int position);

    boolean isLast(@Nullable Object items, @Nullable Object item);

    H walk(
            @Nullable Object pathOrItems,
            @Nullable Object condition,
            @Nullable Object wrap,
            Object format,
            @Nullable Object @Nullable [] extras);

    H html(Object name, @Nullable Object @Nullable [] arguments);
}
