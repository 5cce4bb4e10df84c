package dev.foil;

import org.jspecify.annotations.Nullable;

/**
 * What a data helper returns: an object, or nothing, that remembers how it is to be printed. What is taken out of a raw
 * or escaped value is raw or escaped too. A value belongs to the render that made it. Only Foil implements this
 * interface.
 */
public interface Value extends Iterable<Value> {
    /** What lies at a path inside this value. */
    Value v(Object path);

    /** What lies at a path inside this value or, if that is undefined, the fallback. */
    Value v(Object path, @Nullable Object fallback);

    /** What lies at a path inside this value, as items to loop over. */
    Value a(Object path);

    /** The real object, not escaped, or null. */
    @Nullable
    Object get();

    /** The real object as a type, or null. Numbers, booleans and strings are converted where nothing is lost. */
    <T> @Nullable T as(Class<T> type);

    /** The value as an int, 0 if it is undefined. A fraction or an overflow is an error. */
    int asInt();

    /** The value as a long, 0 if it is undefined. A fraction or an overflow is an error. */
    long asLong();

    /** The value as a double, 0 if it is undefined. */
    double asDouble();

    /** Whether the value is there and not null. */
    boolean exists();

    /** Whether the value is undefined, false, zero, an empty string, or a collection, map or array without items. */
    boolean isEmpty();

    /** Whether the value is not {@linkplain #isEmpty() empty}. */
    boolean isTrue();

    /** Whether the real object equals another. Numbers compare by amount, and an enum constant equals its name. */
    boolean is(@Nullable Object other);

    /** This value or, if it is {@linkplain #isEmpty() empty}, the fallback. */
    Value or(@Nullable Object fallback);

    /** The number of items that a loop over this value gives. */
    int size();

    /** An item's key in its map, or its position from 0. */
    @Nullable
    Object key();

    /** An item's position, from 1. */
    int index();

    /** An item's position, from 0. */
    int index0();

    /** Whether this item is the first of its loop. */
    boolean isFirst();

    /** Whether this item is the last of its loop. */
    boolean isLast();

    /** The value as text: empty if it is undefined, and escaped only if it came from an escaping helper. */
    @Override
    String toString();
}
