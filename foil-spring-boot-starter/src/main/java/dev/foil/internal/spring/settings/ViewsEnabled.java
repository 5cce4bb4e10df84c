package dev.foil.internal.spring.settings;

import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Reads {@code foil.enabled} as the boolean that it is. A condition on the property's text would miss "off". */
public final class ViewsEnabled implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
        return Binder.get(context.getEnvironment())
                .bind("foil.enabled", Boolean.class)
                .orElseGet(() -> true);
    }
}
