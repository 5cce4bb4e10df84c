package dev.foil.internal.render;

import dev.foil.Html;
import dev.foil.internal.data.Datum;
import dev.foil.internal.data.Json;
import dev.foil.internal.data.Kind;
import dev.foil.internal.data.Markup;
import dev.foil.internal.data.Values;
import dev.foil.internal.encode.Encoders;
import dev.foil.internal.helper.HelperContext;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Prepares what a template hands on to Java code. */
final class Arguments {
    private static final @Nullable Object[] ONE_NULL = {null};

    private Arguments() {}

    /** Java passes a lone {@code null} as the array itself. */
    static @Nullable Object[] of(@Nullable Object @Nullable [] varargs) {
        return varargs == null ? ONE_NULL : varargs;
    }

    /** Real objects, for code whose result will be escaped. */
    static @Nullable Object[] plain(HelperContext caller, @Nullable Object[] written) {
        @Nullable Object[] arguments = new Object[written.length];
        Arrays.setAll(arguments, i -> plain(caller, written[i]));
        return arguments;
    }

    static @Nullable Object plain(HelperContext caller, @Nullable Object argument) {
        if (argument instanceof Datum datum) {
            // With autoescape off, nothing would escape it later.
            return datum.kind().isEncoded() && !caller.escapes() ? datum.encoded() : plain(caller, datum.get());
        }
        if (argument instanceof Json) {
            return argument.toString();
        }
        return Containers.mayHoldValues(argument)
                ? Values.mapLeaves(argument, leaf -> leaf instanceof Datum ? plain(caller, leaf) : leaf)
                : argument;
    }

    /** Objects whose data strings are escaped, for code whose result is markup. */
    static @Nullable Object[] forMarkup(HelperContext caller, @Nullable Object[] written) {

        @Nullable Object[] arguments = new Object[written.length];
        Arrays.setAll(
                arguments,
                i -> caller.escapes() ? escaped(caller, written[i], true) : markupAsText(plain(caller, written[i])));
        return arguments;
    }

    /** What comes out of a value is data, even if it happens to be a literal too. */
    private static @Nullable Object escaped(HelperContext caller, @Nullable Object argument, boolean written) {
        return Values.mapLeaves(argument, leaf -> {
            if (leaf instanceof Datum datum && datum.kind() != Kind.DATA) {
                return markupAsText(datum.kind().isEncoded() ? datum.encoded() : plain(caller, datum));
            }
            if (leaf instanceof Datum || leaf instanceof Optional) {
                return escaped(caller, Values.unwrap(leaf), false);
            }
            boolean data = isText(leaf) && !(written && caller.isLiteral(leaf));
            return data ? Encoders.html(Values.text(leaf)) : markupAsText(leaf);
        });
    }

    private static @Nullable Object markupAsText(@Nullable Object value) {
        return value instanceof Html ? value.toString() : value;
    }

    private static boolean isText(@Nullable Object value) {
        return value instanceof CharSequence
                || value instanceof Character
                || value instanceof Json
                || (value instanceof Markup markup && markup.origin() == Markup.Origin.PLAIN_TEXT);
    }
}
