/** What Micrometer's handlers and conventions see of a render. */
@NullMarked
package dev.foil.spring.observation;

import org.jspecify.annotations.NullMarked;
