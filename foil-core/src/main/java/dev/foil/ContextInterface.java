package dev.foil;

import java.util.Map;

/** A view composer: provides variables to the templates that it accepts. Many threads may call it at once. */
public interface ContextInterface {
    /**
     * Whether a page, layout or partial gets the variables. It is asked anew on every render.
     *
     * @param template the file's path, such as {@code /templates/admin/users.foil}
     */
    boolean accept(String template);

    /** The variables. It is called only after {@link #accept} said yes, and at most once a render. */
    Map<String, ?> provide();
}
