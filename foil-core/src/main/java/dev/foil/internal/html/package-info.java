/** Follows HTML, and the languages inside it, to tell how a value must be escaped at each point. */
@NullMarked
package dev.foil.internal.html;

import org.jspecify.annotations.NullMarked;
