package dev.foil.internal.helper;

import dev.foil.internal.data.Markup;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The HTML and form helpers. */
public final class HtmlTags {
    private HtmlTags() {}

    /** The names that {@code htmlTagsFunctions} offers as functions. */
    public static Set<String> functionNames() {
        return Set.of();
    }

    public static Markup html(HelperContext context, String name, @Nullable Object[] arguments) {
        throw new UnsupportedOperationException();
    }
}
