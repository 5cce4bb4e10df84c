/** Not API. Reads the settings that Spring Boot's binder cannot. */
@NullMarked
package dev.foil.internal.spring.settings;

import org.jspecify.annotations.NullMarked;
