package dev.foil.internal.spring.engine;

import dev.foil.ContextInterface;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.support.ScopeNotActiveException;

/**
 * The application's {@link ContextInterface} beans, in order. They are fetched at the first render, not when the engine
 * is built, because a context may well depend on a service that renders mail with the engine.
 */
public final class ContextBeans {
    private final ListableBeanFactory beans;
    private final List<String> names;
    private volatile @Nullable List<ContextInterface> sorted;

    private ContextBeans(ListableBeanFactory beans) {
        this.beans = beans;
        this.names = Arrays.stream(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, ContextInterface.class))
                .filter(name -> !ScopedProxyUtils.isScopedTarget(name))
                .toList();
    }

    /** One stand-in for each bean. */
    public static List<ContextInterface> in(ListableBeanFactory beans) {
        ContextBeans contexts = new ContextBeans(beans);
        return IntStream.range(0, contexts.names.size())
                .<ContextInterface>mapToObj(position -> new StandIn(contexts, position))
                .toList();
    }

    // No lock is held while beans are created. Two threads that race get the same order.
    private ContextInterface at(int position) {
        List<ContextInterface> contexts = sorted;
        if (contexts == null) {
            contexts = names.stream()
                    .map(this::fetch)
                    .sorted(Comparator.comparingInt(Ranked::order))
                    .map(Ranked::context)
                    .toList();
            sorted = contexts;
        }
        return contexts.get(position);
    }

    private Ranked fetch(String name) {
        String target = ScopedProxyUtils.getTargetBeanName(name);
        String source = beans.containsBean(target) ? target : name;
        if (beans.isSingleton(source) || beans.isPrototype(source)) {
            ContextInterface context = beans.getBean(name, ContextInterface.class);
            return new Ranked(context, BeanOrder.of(beans, source, context));
        }
        return new Ranked(new Scoped(beans, source), BeanOrder.of(beans, source, null));
    }

    private record Ranked(ContextInterface context, int order) {}

    private record StandIn(ContextBeans contexts, int position) implements ContextInterface {
        @Override
        public boolean accept(String template) {
            return contexts.at(position).accept(template);
        }

        @Override
        public Map<String, ?> provide() {
            return contexts.at(position).provide();
        }
    }

    /** A bean of the request or session, which accepts nothing when there is none. */
    private record Scoped(ListableBeanFactory beans, String name) implements ContextInterface {
        @Override
        public boolean accept(String template) {
            try {
                return beans.getBean(name, ContextInterface.class).accept(template);
            } catch (ScopeNotActiveException outsideScope) {
                return false;
            }
        }

        @Override
        public Map<String, ?> provide() {
            return beans.getBean(name, ContextInterface.class).provide();
        }
    }
}
