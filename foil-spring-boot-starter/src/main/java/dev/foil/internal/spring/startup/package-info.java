/** Not API. Checks the templates at start-up and explains failures. */
@NullMarked
package dev.foil.internal.spring.startup;

import org.jspecify.annotations.NullMarked;
