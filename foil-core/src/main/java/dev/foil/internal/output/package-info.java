/** The UTF-8 bytes of a render. */
@NullMarked
package dev.foil.internal.output;

import org.jspecify.annotations.NullMarked;
