package dev.foil.spring;

import dev.foil.Engine;
import dev.foil.internal.spring.engine.SpringEngine;
import dev.foil.internal.spring.request.Site;
import dev.foil.internal.spring.settings.FoilProperties;
import dev.foil.internal.spring.view.ContentTypes;
import dev.foil.internal.spring.view.FoilView;
import dev.foil.internal.spring.view.MissingTemplates;
import dev.foil.internal.spring.view.ViewName;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.InternalResourceView;
import org.springframework.web.servlet.view.RedirectView;
import org.springframework.web.servlet.view.UrlBasedViewResolver;

/**
 * Resolves {@code name} to a template and {@code name#section} to one of its sections. A name without a file of the
 * engine's extension is left to the next resolver. Set the options before the first request.
 */
public class FoilViewResolver implements ViewResolver, Ordered, ApplicationContextAware {
    private Engine engine;
    private Site site = Site.standalone();
    private MissingTemplates missing;
    private ContentTypes contentTypes = new ContentTypes("text/html");
    private String[] viewNames = {};
    private int order = FoilProperties.DEFAULT_ORDER;
    private boolean showFaults;

    /** A resolver for an engine's templates. */
    public FoilViewResolver(Engine engine) {
        this.engine = engine;
        this.missing = new MissingTemplates(engine.finder(), null);
    }

    /** The content type of a view whose handler names none: HTML by default, and in UTF-8 unless it has a charset. */
    public void setContentType(String contentType) {
        this.contentTypes = new ContentTypes(contentType);
    }

    /** Resolves only the names that match one of these patterns, such as {@code admin/*}. None means all. */
    public void setViewNames(String... patterns) {
        this.viewNames = patterns.clone();
    }

    /** Whether a broken template gives a page that shows its source. Off by default; never turn it on in production. */
    public void setShowFaults(boolean showFaults) {
        this.showFaults = showFaults;
    }

    /** The position among the view resolvers, by default before Thymeleaf. */
    public void setOrder(int order) {
        this.order = order;
    }

    @Override
    public int getOrder() {
        return order;
    }

    @Override
    public void setApplicationContext(ApplicationContext application) {
        engine = SpringEngine.of(engine, application);
        site = Site.of(application);
        missing = new MissingTemplates(engine.finder(), application);
    }

    // Views are not cached: the engine remembers its files, and only it knows when they change.
    @Override
    public @Nullable View resolveViewName(String viewName, Locale locale) {
        ViewName name = ViewName.parse(viewName);
        if (!name.matches(viewNames)) {
            return null;
        }
        if (viewName.startsWith(UrlBasedViewResolver.REDIRECT_URL_PREFIX)) {
            return new RedirectView(viewName.substring(UrlBasedViewResolver.REDIRECT_URL_PREFIX.length()), true);
        }
        if (viewName.startsWith(UrlBasedViewResolver.FORWARD_URL_PREFIX)) {
            return new InternalResourceView(viewName.substring(UrlBasedViewResolver.FORWARD_URL_PREFIX.length()));
        }
        if (name.isSteeredByVisitor()) {
            return null;
        }
        if (!name.existsIn(engine.finder())) {
            missing.report(name.template());
            return null;
        }
        return new FoilView(engine, site, name, contentTypes, showFaults);
    }
}
