package dev.foil.internal.helper;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The array helpers. Items and arguments may be values. */
public final class ArrayHelpers {
    private ArrayHelpers() {}

    public static List<?> chunk(@Nullable Object items, @Nullable Object[] sizeAndFill) {
        throw new UnsupportedOperationException();
    }

    public static int position(@Nullable Object items, @Nullable Object item) {
        throw new UnsupportedOperationException();
    }

    public static boolean isAt(@Nullable Object items, @Nullable Object item, int position) {
        throw new UnsupportedOperationException();
    }

    public static boolean isLast(@Nullable Object items, @Nullable Object item) {
        throw new UnsupportedOperationException();
    }
}
