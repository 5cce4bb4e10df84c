/** The template engine. Start at {@link dev.foil.Foil#builder()}; {@link dev.foil.Template} lists the helpers. */
@NullMarked
package dev.foil;

import org.jspecify.annotations.NullMarked;
