/** What the application adds to Foil: a context and an extension. */
@NullMarked
package dev.foil.sample.view;

import org.jspecify.annotations.NullMarked;
