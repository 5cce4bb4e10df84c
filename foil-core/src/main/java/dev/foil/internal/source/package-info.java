/** Stage 1: from a template name to the text of its file. */
@NullMarked
package dev.foil.internal.source;

import org.jspecify.annotations.NullMarked;
