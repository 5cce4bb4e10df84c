package dev.foil.internal.spring.helpers;

import dev.foil.Extension;
import dev.foil.spring.helpers.SpringHelpers;
import java.util.Map;
import org.springframework.context.ApplicationContext;

/** Gives every template the methods of {@link SpringHelpers}. */
public final class HelpersExtension implements Extension {
    private final ApplicationContext application;
    private final Messages messages;

    /** If strict, an unknown message is an error. */
    public HelpersExtension(ApplicationContext application, boolean strict) {
        this.application = application;
        this.messages = new Messages(application, strict);
    }

    @Override
    public void setup(Registry registry, Map<String, ?> options) {
        registry.methods(SpringHelpers.class, rendering -> new Helpers(application, messages, rendering));
    }
}
