/** Not API. Takes a view name to the bytes of a response. */
@NullMarked
package dev.foil.internal.spring.view;

import org.jspecify.annotations.NullMarked;
