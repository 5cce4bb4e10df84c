/** Implements the public API: holds the configuration, and drives a file through the stages. */
@NullMarked
package dev.foil.internal.engine;

import org.jspecify.annotations.NullMarked;
