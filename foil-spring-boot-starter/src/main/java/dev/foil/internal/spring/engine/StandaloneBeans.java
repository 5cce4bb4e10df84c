package dev.foil.internal.spring.engine;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Makes copies of beans that need no other bean. The bean factory is not asked for them, so that a build never starts a
 * part of the application, such as its connection to a database.
 */
public final class StandaloneBeans {
    private static final Log LOG = LogFactory.getLog(StandaloneBeans.class);

    private StandaloneBeans() {}

    /** Hands over, in order, each bean of a type whose constructor or factory method takes no arguments. */
    public static <T> void forEach(ConfigurableListableBeanFactory beans, Class<T> type, Consumer<T> action) {
        List<Copy<T>> copies = new ArrayList<>();
        for (String name : beans.getBeanNamesForType(type, true, false)) {
            try {
                T bean = type.cast(create(beans.getMergedBeanDefinition(name)));
                copies.add(new Copy<>(name, bean, BeanOrder.of(beans, name, bean)));
            } catch (ReflectiveOperationException | RuntimeException e) {
                skip(name, e);
            }
        }
        copies.sort(Comparator.comparingInt(Copy::order));
        for (Copy<T> copy : copies) {
            try {
                action.accept(copy.bean());
            } catch (RuntimeException e) {
                skip(copy.name(), e);
            }
        }
    }

    private static Object create(BeanDefinition definition) throws ReflectiveOperationException {
        Method factory = definition instanceof RootBeanDefinition root ? root.getResolvedFactoryMethod() : null;
        if (factory == null) {
            return construct(definition.getResolvableType().toClass());
        }
        if (factory.getParameterCount() > 0) {
            throw new NoSuchMethodException(factory.getName() + "()");
        }
        ReflectionUtils.makeAccessible(factory);
        return factory.invoke(
                Modifier.isStatic(factory.getModifiers()) ? null : construct(factory.getDeclaringClass()));
    }

    private static Object construct(Class<?> type) throws NoSuchMethodException {
        return BeanUtils.instantiateClass(ClassUtils.getUserClass(type).getDeclaredConstructor());
    }

    private static void skip(String name, Exception cause) {
        LOG.info("The bean '" + name + "' needs the running application, so the Foil templates that depend on it will"
                + " be compiled at run time");
        LOG.debug("The bean '" + name + "' could not be used on its own", cause);
    }

    private record Copy<T>(String name, T bean, int order) {}
}
