package dev.foil.internal.helper;

import dev.foil.TemplateBlock;
import dev.foil.TemplateFilter;
import java.util.Map;

/** The filters and blocks that every engine starts with. */
public final class Shipped {
    private Shipped() {}

    /** All but {@code e} and {@code escape}, which change how a value is printed and not the value. */
    public static Map<String, TemplateFilter> filters() {
        return Map.of();
    }

    public static Map<String, TemplateBlock> blocks(int maxOutputSize) {
        return Map.of();
    }
}
