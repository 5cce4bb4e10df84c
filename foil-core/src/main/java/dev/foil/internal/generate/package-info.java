/** Stage 4: from placed tags to the source of a Java class. */
@NullMarked
package dev.foil.internal.generate;

import org.jspecify.annotations.NullMarked;
