/** Not API. What a render knows of the request: its path, its locale and how to link from it. */
@NullMarked
package dev.foil.internal.spring.request;

import org.jspecify.annotations.NullMarked;
