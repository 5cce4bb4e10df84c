package dev.foil.internal.spring.startup;

import dev.foil.Engine;
import dev.foil.internal.engine.EarlyBuilds;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.AotDetector;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.aot.AbstractAotProcessor;

/**
 * Compiles the templates on another thread while Spring makes its beans, with an engine that knows only the properties.
 * The real engine takes over each build that it would make itself, and finds the compiler warm for the others. No
 * code of the application runs here, and no verdict is made.
 */
public final class HeadStart implements BeanFactoryPostProcessor {
    private static final String PRECOMPILED = "META-INF/foil/";

    /** A later application in this JVM finds the classes of the first. */
    private static final AtomicBoolean TAKEN = new AtomicBoolean();

    private final Function<ConfigurableListableBeanFactory, Supplier<Engine>> engines;
    private @Nullable Thread thread;
    private volatile @Nullable EarlyBuilds builds;

    /** The function reads the settings at once. What it gives builds the engine, on the other thread. */
    public HeadStart(Function<ConfigurableListableBeanFactory, Supplier<Engine>> engines) {
        this.engines = engines;
    }

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        ClassLoader loader = beans.getBeanClassLoader();
        boolean precompiled = AotDetector.useGeneratedArtifacts()
                || Boolean.getBoolean(AbstractAotProcessor.AOT_PROCESSING)
                || (loader != null && loader.getResource(PRECOMPILED) != null);
        if (precompiled || Runtime.getRuntime().availableProcessors() == 1 || TAKEN.getAndSet(true)) {
            return;
        }
        quietly(() -> {
            Supplier<Engine> engine = engines.apply(beans);
            Thread started = new Thread(() -> quietly(() -> builds = new EarlyBuilds(engine.get())), "foil-compiler");
            started.setDaemon(true);
            started.start();
            thread = started;
        });
    }

    /** Waits for the other thread, which spares the check from doing the same work beside it. The first engine gets the builds. */
    void handOver(Engine engine) {
        await();
        EarlyBuilds early = builds;
        builds = null;
        if (early != null) {
            early.offerTo(engine);
        }
    }

    private void await() {
        try {
            if (thread != null) {
                thread.join();
                thread = null;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void quietly(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | LinkageError e) {
            // The real engine meets the same fault, and reports it.
            LogFactory.getLog(HeadStart.class).debug("Foil could not compile the templates early", e);
        }
    }
}
