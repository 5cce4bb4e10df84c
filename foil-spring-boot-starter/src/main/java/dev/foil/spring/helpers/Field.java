package dev.foil.spring.helpers;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A form's field, with the outcome of binding and validation. Its strings are data. Only Foil implements it. */
public interface Field {
    /** The name of the request parameter: the path without the form's name. */
    String name();

    /** The name without square brackets, for {@code id} and {@code for}. */
    String id();

    /** What the visitor typed if it was rejected, else the property as Spring formats it. Null gives an empty string. */
    String value();

    /** Whether the value is this option or, if there are several, includes it: for {@code checked} and {@code selected}. */
    boolean has(@Nullable Object option);

    /** The error messages, in the request's locale. */
    List<String> errors();

    /** Whether there is any error. */
    boolean hasErrors();
}
