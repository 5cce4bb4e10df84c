/** Controllers, access rules and the choice of language. */
@NullMarked
package dev.foil.sample.web;

import org.jspecify.annotations.NullMarked;
