package dev.foil.internal.spring.engine;

import dev.foil.FoilException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;

/** Writes JSON with the application's mapper. Reflection lets one class serve Jackson 3, Jackson 2 or neither. */
public final class JacksonMapper implements Function<Object, String> {
    private static final List<String> TYPES =
            List.of("tools.jackson.databind.json.JsonMapper", "com.fasterxml.jackson.databind.ObjectMapper");

    private final Object mapper;
    private final Method write;

    private JacksonMapper(Object mapper, Class<?> type) {
        this.mapper = mapper;
        this.write = ClassUtils.getMethod(type, "writeValueAsString", Object.class);
    }

    /** The only or primary mapper of the newest Jackson that has one. */
    public static Optional<Function<Object, String>> find(ApplicationContext application) {
        for (String name : TYPES) {
            if (ClassUtils.isPresent(name, application.getClassLoader())) {
                Class<?> type = ClassUtils.resolveClassName(name, application.getClassLoader());
                Object mapper = application.getBeanProvider(type).getIfUnique();
                if (mapper != null) {
                    return Optional.of(new JacksonMapper(mapper, type));
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public String apply(@Nullable Object value) {
        try {
            return (String) write.invoke(mapper, value);
        } catch (ReflectiveOperationException e) {
            Throwable cause = e instanceof InvocationTargetException call ? call.getTargetException() : e;
            throw new FoilException("Jackson cannot write this value as JSON: " + cause.getMessage(), cause);
        }
    }
}
