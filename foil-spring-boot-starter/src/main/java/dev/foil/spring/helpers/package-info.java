/** What Spring adds to templates. {@link dev.foil.spring.helpers.SpringHelpers} lists the helpers. */
@NullMarked
package dev.foil.spring.helpers;

import org.jspecify.annotations.NullMarked;
