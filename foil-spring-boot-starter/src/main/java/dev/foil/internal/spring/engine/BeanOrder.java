package dev.foil.internal.spring.engine;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.annotation.OrderUtils;

/** A bean's position, also where there is no instance to ask. */
final class BeanOrder {
    private BeanOrder() {}

    static int of(ListableBeanFactory beans, String name, @Nullable Object instance) {
        if (instance instanceof Ordered ordered) {
            return ordered.getOrder();
        }
        Order order = beans.findAnnotationOnBean(name, Order.class, false);
        if (order != null) {
            return order.value();
        }
        Class<?> type = beans.getType(name, false);
        return type == null ? Ordered.LOWEST_PRECEDENCE : OrderUtils.getOrder(type, Ordered.LOWEST_PRECEDENCE);
    }
}
