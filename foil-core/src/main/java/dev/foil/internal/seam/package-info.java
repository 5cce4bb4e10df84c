/** What the public API asks of the engine. It names no API type, so that the two do not depend on each other. */
@NullMarked
package dev.foil.internal.seam;

import org.jspecify.annotations.NullMarked;
