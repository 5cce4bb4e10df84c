/** Suggests the name that an author probably meant. */
@NullMarked
package dev.foil.internal.spelling;

import org.jspecify.annotations.NullMarked;
