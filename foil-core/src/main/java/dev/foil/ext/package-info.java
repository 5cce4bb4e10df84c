/** The shipped extensions. They use nothing but the public API. */
@NullMarked
package dev.foil.ext;

import org.jspecify.annotations.NullMarked;
