/** A small blog on Spring Boot and Foil. */
@NullMarked
package dev.foil.sample;

import org.jspecify.annotations.NullMarked;
