/** Not API. Connects an engine with the application's beans. */
@NullMarked
package dev.foil.internal.spring.engine;

import org.jspecify.annotations.NullMarked;
