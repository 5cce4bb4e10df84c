package dev.foil.internal.spring.helpers;

import dev.foil.FoilException;
import java.util.Locale;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.DelegatingMessageSource;

/** Looks up messages. One missing translation does not take a page down, unless the application asks for that. */
final class Messages {
    private static final Log LOG = LogFactory.getLog(Messages.class);

    private final ApplicationContext application;
    private final boolean strict;

    Messages(ApplicationContext application, boolean strict) {
        this.application = application;
        this.strict = strict;
    }

    String get(Object code, Object[] args, Locale locale) {
        try {
            return code instanceof MessageSourceResolvable resolvable
                    ? application.getMessage(resolvable, locale)
                    : application.getMessage(code.toString(), args, locale);
        } catch (IllegalArgumentException e) {
            throw new FoilException(
                    "The message \"" + code + "\" does not fit its arguments: " + e.getMessage()
                            + ". Pass java.time values through format()",
                    e);
        } catch (NoSuchMessageException e) {
            Object name = code instanceof DefaultMessageSourceResolvable error ? error.getCode() : code;
            String problem = "There is no message \"" + name + "\" for the locale " + locale + advice();
            if (strict) {
                throw new FoilException(problem, e);
            }
            LOG.warn(problem.replaceAll("\\p{Cntrl}", "?"));
            return "??" + name + "_" + locale + "??";
        }
    }

    private String advice() {
        // This is what an application has in place of a source of messages.
        return application.isTypeMatch(
                        AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME, DelegatingMessageSource.class)
                ? ". Spring Boot reads messages only if there is a messages.properties without a locale."
                : "";
    }
}
