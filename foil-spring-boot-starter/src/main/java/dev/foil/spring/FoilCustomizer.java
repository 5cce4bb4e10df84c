package dev.foil.spring;

import dev.foil.Foil;

/** A bean that changes the engine's options. Customizers run in {@code @Order}, after the properties are applied. */
@FunctionalInterface
public interface FoilCustomizer {
    /** Changes the builder in place. */
    void customize(Foil.Builder builder);
}
