package dev.foil.internal.spring.binding;

import dev.foil.internal.support.BoundedCache;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ClassUtils;

/** The declared type of a property, or of an element of one, with its annotations and constraints. */
final class PropertyType {
    private static final TypeDescriptor OBJECT = TypeDescriptor.valueOf(Object.class);
    private static final Set<Class<?>> WHOLE_NUMBERS =
            Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);

    static final PropertyType UNKNOWN = of(null);

    private record Trial(IsoInput input, ConversionService conversions, Locale locale) {}

    private final TypeDescriptor declared;
    private final TypeDescriptor value;
    private final Constraints constraints;
    private final boolean hasEditorByConvention;
    private final boolean isMultiple;
    private final BoundedCache<Trial, Boolean> trials = new BoundedCache<>(64);
    private volatile @Nullable PropertyType element;

    PropertyType(TypeDescriptor declared, Constraints constraints) {
        boolean optional = declared.getType() == Optional.class;
        this.declared = declared;
        this.value = optional
                ? new TypeDescriptor(declared.getResolvableType().getGeneric(0), null, declared.getAnnotations())
                : declared;
        this.constraints = optional ? constraints.ofElement() : constraints;
        this.hasEditorByConvention = BeanUtils.findEditorByConvention(value.getType()) != null;
        this.isMultiple = value.isCollection() || value.isArray();
    }

    /** For a value whose declaration is out of reach. */
    static PropertyType of(@Nullable Class<?> type) {
        return new PropertyType(TypeDescriptor.valueOf(type), Constraints.NONE);
    }

    static boolean isWholeNumber(Class<?> type) {
        return WHOLE_NUMBERS.contains(ClassUtils.resolvePrimitiveIfNecessary(type));
    }

    TypeDescriptor declared() {
        return declared;
    }

    /** The type without an {@code Optional} around it. */
    TypeDescriptor value() {
        return value;
    }

    Constraints constraints() {
        return constraints;
    }

    boolean hasEditorByConvention() {
        return hasEditorByConvention;
    }

    boolean isMultiple() {
        return isMultiple;
    }

    /** The type of what an index or a key gives. */
    PropertyType element() {
        PropertyType known = element;
        if (known == null) {
            TypeDescriptor type = value.isMap()
                    ? value.getMapValueTypeDescriptor()
                    : isMultiple() ? value.getElementTypeDescriptor() : null;
            known = new PropertyType(Objects.requireNonNullElse(type, OBJECT), constraints.ofElement());
            element = known;
        }
        return known;
    }

    /** Remembers whether these formatters read such an input. Trying it costs an exception, even where they do. */
    boolean reads(IsoInput input, ConversionService conversions, Locale locale, BooleanSupplier trial) {
        return trials.get(new Trial(input, conversions, locale), key -> trial.getAsBoolean());
    }
}
