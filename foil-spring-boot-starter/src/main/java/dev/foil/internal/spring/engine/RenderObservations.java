package dev.foil.internal.spring.engine;

import dev.foil.Finder;
import dev.foil.FoilException;
import dev.foil.spring.observation.RenderObservationContext;
import io.micrometer.common.KeyValues;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationConvention;
import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;

/** Observes renders, if the application has a registry. */
final class RenderObservations {
    private static final Convention CONVENTION = new Convention();

    private final BeanFactory beans;
    private final Finder finder;
    private volatile @Nullable ObservationRegistry registry;

    RenderObservations(BeanFactory beans, Finder finder) {
        this.beans = beans;
        this.finder = finder;
    }

    <T> T observe(List<String> names, Supplier<T> render) {
        ObservationRegistry current = registry;
        if (current == null) {
            current = beans.getBeanProvider(ObservationRegistry.class).getIfUnique(() -> ObservationRegistry.NOOP);
            registry = current;
        }
        if (current.isNoop()) {
            return render.get();
        }
        return Observation.createNotStarted(null, CONVENTION, () -> new RenderObservationContext(path(names)), current)
                .observe(render);
    }

    /** The tag is the file, not the name: there are only so many files, but names may come from visitors. */
    private String path(List<String> names) {
        try {
            return names.stream()
                    .map(finder::find)
                    .flatMap(Optional::stream)
                    .findFirst()
                    .orElse("none");
        } catch (FoilException badName) {
            return "none";
        }
    }

    private static final class Convention implements ObservationConvention<RenderObservationContext> {
        @Override
        public boolean supportsContext(Observation.Context context) {
            return context instanceof RenderObservationContext;
        }

        @Override
        public String getName() {
            return "foil.render";
        }

        @Override
        public String getContextualName(RenderObservationContext context) {
            return "foil render " + context.getTemplate();
        }

        @Override
        public KeyValues getLowCardinalityKeyValues(RenderObservationContext context) {
            return KeyValues.of(
                    "template", context.getTemplate(), "outcome", context.getError() == null ? "SUCCESS" : "ERROR");
        }
    }
}
