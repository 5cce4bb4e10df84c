package dev.foil.internal.spring.view;

import dev.foil.Finder;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.template.TemplateAvailabilityProviders;
import org.springframework.context.ApplicationContext;
import org.springframework.http.MediaTypeFactory;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.View;

/** Logs view names that nothing will render, since Spring's own answer is a bare 404 or "Circular view path". */
public final class MissingTemplates {
    private static final Log LOG = LogFactory.getLog(MissingTemplates.class);
    private static final int MAX_REMEMBERED = 256;

    private final Finder finder;
    private final @Nullable ApplicationContext application;
    private final ConcurrentLruCache<String, Boolean> servedElsewhere;

    public MissingTemplates(Finder finder, @Nullable ApplicationContext application) {
        this.finder = finder;
        this.application = application;
        this.servedElsewhere = new ConcurrentLruCache<>(MAX_REMEMBERED, this::isServedElsewhere);
    }

    public void report(String template) {
        if (!servedElsewhere.get(template)) {
            LOG.warn(describe(template));
        } else if (LOG.isDebugEnabled()) {
            LOG.debug(describe(template));
        }
    }

    private String describe(String template) {
        return "No ." + finder.ext() + " template for the view \"" + template.replaceAll("\\p{Cntrl}", "?")
                + "\" in the folders " + finder.dirs() + "; leaving it to the next view resolver";
    }

    private boolean isServedElsewhere(String template) {
        // A static file, or content negotiation trying "name.xml" beside "name".
        if (MediaTypeFactory.getMediaType(template).isPresent()
                || ViewName.parse(StringUtils.stripFilenameExtension(template)).existsIn(finder)) {
            return true;
        }
        if (application == null) {
            return false;
        }
        if (application.containsBean(template) && application.isTypeMatch(template, View.class)) {
            return true;
        }
        // Thymeleaf names a fragment "page :: fragment".
        String page = template.split("::", 2)[0].strip();
        try {
            return new TemplateAvailabilityProviders(application).getProvider(page, application) != null;
        } catch (IllegalArgumentException notAPath) {
            return false;
        }
    }
}
