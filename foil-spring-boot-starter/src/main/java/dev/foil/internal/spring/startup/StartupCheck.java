package dev.foil.internal.spring.startup;

import dev.foil.Engine;
import dev.foil.FoilException;
import dev.foil.internal.lint.rules.Lintable;
import dev.foil.internal.spring.lint.ApplicationLinter;
import dev.foil.internal.spring.settings.EngineOptions;
import dev.foil.internal.spring.settings.FoilProperties;
import dev.foil.internal.spring.settings.Folders;
import java.util.List;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ConfigurableApplicationContext;

/** Checks every template once all beans have registered their functions, and before the server takes requests. */
public final class StartupCheck implements SmartInitializingSingleton {
    private static final Log LOG = LogFactory.getLog(StartupCheck.class);

    private final ConfigurableApplicationContext application;
    private final FoilProperties properties;
    private final EngineOptions options;

    public StartupCheck(ConfigurableApplicationContext application, FoilProperties properties, EngineOptions options) {
        this.application = application;
        this.properties = properties;
        this.options = options;
    }

    @Override
    public void afterSingletonsInstantiated() {
        List<Engine> engines =
                application.getBeanProvider(Engine.class).stream().toList();
        for (int i = 0; i < engines.size(); i++) {
            if (engines.get(i).finder().dirs().isEmpty()) {
                LOG.warn("Foil has no template folder. Put templates in " + Folders.DEFAULT + " or set foil.folders.");
            } else if (properties.isCheck()) {
                check(engines.get(i), i == 0);
            }
        }
    }

    private void check(Engine engine, boolean withHandlers) {
        var report = new WarningReport(engine, new ApplicationLinter(application, properties.getLinks()), withHandlers);
        Lintable lintable = Lintable.of(engine);
        if (lintable != null) {
            lintable.reportTo(report);
        }
        application.getBeanProvider(HeadStart.class).ifAvailable(start -> start.handOver(engine));
        try {
            engine.check();
        } catch (FoilException e) {
            if (!options.reload()) {
                throw e;
            }
            LOG.error(FoilFailureAnalyzer.describe(e));
        }
        report.report(properties.isFailOnWarnings());
    }
}
