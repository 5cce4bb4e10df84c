package dev.foil.internal.spring.binding;

import dev.foil.internal.support.BoundedCache;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.InvalidPropertyException;
import org.springframework.beans.NotReadablePropertyException;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.Property;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Follows the binder's paths, such as {@code lines[0].amount}, for one application. Unlike Spring's bean wrapper it
 * creates nothing on the way, knows the types behind a null, and looks at each property of a class once.
 */
public final class FormProperties {
    /** @param validated every property on the way hands validation on */
    record Found(PropertyType type, @Nullable Object value, boolean validated) {}

    /** A record's own methods go through method handles, which the JIT does not inline this deep. */
    private record Key(Class<?> owner, String name, boolean directField) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && owner == key.owner
                    && name.equals(key.name)
                    && directField == key.directField;
        }

        @Override
        public int hashCode() {
            return 31 * owner.hashCode() + name.hashCode();
        }
    }

    private record Accessor(PropertyType type, Function<Object, @Nullable Object> getter) {}

    private final BoundedCache<Key, Optional<Accessor>> accessors = new BoundedCache<>(4096);
    private final @Nullable BeanValidation validation;

    public FormProperties(BeanFactory beans) {
        boolean present = ClassUtils.isPresent("jakarta.validation.Validator", FormProperties.class.getClassLoader());
        validation = present ? new BeanValidation(beans) : null;
    }

    /** Throws {@code InvalidPropertyException} if an object on the way lacks the next property or fails to give it. */
    Found find(Class<?> formType, @Nullable Object form, String path, boolean directFields, ConversionService keys) {
        Found found = null;
        for (int start = 0; ; ) {
            int end = endOfName(path, start);
            Object owner = found == null ? form : found.value();
            Class<?> declared = found == null ? formType : found.type().value().getType();
            Key key = new Key(owner == null ? declared : owner.getClass(), path.substring(start, end), directFields);
            found = property(
                    key,
                    owner,
                    found == null
                            || (found.validated() && found.type().constraints().cascades()));
            while (end < path.length() && path.charAt(end) == '[') {
                int close = path.indexOf(']', end);
                if (close < 0) {
                    throw new NotReadablePropertyException(key.owner(), path);
                }
                found = element(found, path.substring(end + 1, close), key, keys);
                end = close + 1;
            }
            if (end == path.length()) {
                return found;
            }
            start = end + 1;
        }
    }

    private static int endOfName(String path, int start) {
        int end = start;
        while (end < path.length() && path.charAt(end) != '.' && path.charAt(end) != '[') {
            end++;
        }
        return end;
    }

    private Found property(Key key, @Nullable Object owner, boolean validated) {
        Accessor accessor = accessors.get(key, this::accessor).orElse(null);
        if (owner == null) {
            // A subclass may have what the declared type lacks.
            return new Found(accessor == null ? PropertyType.UNKNOWN : accessor.type(), null, validated);
        }
        if (accessor == null) {
            throw new NotReadablePropertyException(key.owner(), key.name());
        }
        try {
            return new Found(
                    accessor.type(),
                    ObjectUtils.unwrapOptional(accessor.getter().apply(owner)),
                    validated);
        } catch (RuntimeException e) {
            throw new InvalidPropertyException(key.owner(), key.name(), "Its getter failed", e);
        }
    }

    private Optional<Accessor> accessor(Key key) {
        if (key.directField()) {
            Field field = ReflectionUtils.findField(key.owner(), key.name());
            if (field == null || !field.trySetAccessible()) {
                return Optional.empty();
            }
            return Optional.of(new Accessor(
                    typeOf(new TypeDescriptor(field), key.owner(), key.name()),
                    owner -> ReflectionUtils.getField(field, owner)));
        }
        PropertyDescriptor property = BeanUtils.getPropertyDescriptor(key.owner(), key.name());
        Method getter = property == null ? null : property.getReadMethod();
        if (property == null || getter == null) {
            return Optional.empty();
        }
        var type = new TypeDescriptor(new Property(key.owner(), getter, property.getWriteMethod(), property.getName()));
        Method callable =
                getter.trySetAccessible() ? getter : ClassUtils.getInterfaceMethodIfPossible(getter, key.owner());
        return Optional.of(new Accessor(
                typeOf(type, key.owner(), property.getName()), owner -> ReflectionUtils.invokeMethod(callable, owner)));
    }

    private PropertyType typeOf(TypeDescriptor type, Class<?> owner, String name) {
        return new PropertyType(type, validation == null ? Constraints.NONE : validation.of(owner, name));
    }

    private static Found element(Found container, String index, Key property, ConversionService keys) {
        boolean quoted = index.length() > 1
                && (index.charAt(0) == '\'' || index.charAt(0) == '"')
                && index.charAt(0) == index.charAt(index.length() - 1);
        String key = quoted ? index.substring(1, index.length() - 1) : index;
        if (container.value() == null && container.type().value().getType() == Object.class) {
            return container;
        }
        try {
            Object value = container.value() instanceof Map<?, ?> map
                    ? map.get(mapKey(container.type().value(), key, keys))
                    : item(container.value(), key);
            return new Found(container.type().element(), ObjectUtils.unwrapOptional(value), container.validated());
        } catch (IllegalArgumentException | ConversionException e) {
            throw new InvalidPropertyException(property.owner(), property.name(), "It takes no [" + index + "]", e);
        }
    }

    private static @Nullable Object mapKey(TypeDescriptor map, String key, ConversionService keys) {
        TypeDescriptor type = map.isMap() ? map.getMapKeyTypeDescriptor() : null;
        return type == null ? key : keys.convert(key, FieldFormat.STRING, type);
    }

    private static @Nullable Object item(@Nullable Object items, String key) {
        if (items == null) {
            return null;
        }
        int index = Integer.parseInt(key);
        if (items instanceof Collection<?> collection) {
            if (index < 0 || index >= collection.size()) {
                return null;
            }
            return items instanceof List<?> list ? list.get(index) : collection.toArray()[index];
        }
        return index < 0 || index >= Array.getLength(items) ? null : Array.get(items, index);
    }
}
