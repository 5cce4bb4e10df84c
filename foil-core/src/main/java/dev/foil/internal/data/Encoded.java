package dev.foil.internal.data;

import dev.foil.internal.encode.Encoders;

/**
 * A real value for which the author asked an encoding.
 *
 * @param target one of the {@linkplain Kind#isEncoded() encoded} kinds
 */
public record Encoded(Kind target, Object value) {
    /** The value's text, encoded. */
    @Override
    public String toString() {
        String text = Values.text(value);
        return switch (target) {
            case JS -> Encoders.js(text);
            case CSS -> Encoders.css(text);
            case ATTR -> Encoders.attr(text);
            default -> Encoders.html(text);
        };
    }
}
