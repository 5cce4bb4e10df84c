/** Encodes a string for one target language, whatever its place. */
@NullMarked
package dev.foil.internal.encode;

import org.jspecify.annotations.NullMarked;
