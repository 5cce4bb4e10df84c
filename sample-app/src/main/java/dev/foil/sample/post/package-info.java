/** Posts and the table that holds them. */
@NullMarked
package dev.foil.sample.post;

import org.jspecify.annotations.NullMarked;
