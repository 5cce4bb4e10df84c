/** Foil in a Spring Boot application: the auto-configuration, its properties and the view resolver. */
@NullMarked
package dev.foil.spring;

import org.jspecify.annotations.NullMarked;
