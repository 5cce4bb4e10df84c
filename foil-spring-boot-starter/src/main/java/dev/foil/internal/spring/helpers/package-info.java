/** Not API. The logic behind Spring's template helpers. */
@NullMarked
package dev.foil.internal.spring.helpers;

import org.jspecify.annotations.NullMarked;
