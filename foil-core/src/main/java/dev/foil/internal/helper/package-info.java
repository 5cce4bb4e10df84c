/** The helper families that need no more of a render than {@link dev.foil.internal.helper.HelperContext}. */
@NullMarked
package dev.foil.internal.helper;

import org.jspecify.annotations.NullMarked;
