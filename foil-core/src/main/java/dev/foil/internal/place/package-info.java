/** Stage 3: works out the place in the HTML at which each print tag stands. */
@NullMarked
package dev.foil.internal.place;

import org.jspecify.annotations.NullMarked;
