package dev.foil.spring.observation;

import io.micrometer.observation.Observation;

/**
 * The context of a {@code foil.render} observation. A {@code GlobalObservationConvention} bean that supports this type
 * replaces the name and the tags.
 */
public final class RenderObservationContext extends Observation.Context {
    private final String template;

    /** The context for one render of a template. */
    public RenderObservationContext(String template) {
        this.template = template;
    }

    /** The template's path, or {@code none} if it is not a file in the engine's folders. */
    public String getTemplate() {
        return template;
    }
}
