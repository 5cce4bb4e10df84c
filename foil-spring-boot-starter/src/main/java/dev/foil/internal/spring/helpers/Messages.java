package dev.foil.internal.spring.helpers;

import dev.foil.FoilException;
import dev.foil.Rendering;
import dev.foil.internal.spring.request.CurrentRequest;
import java.util.Locale;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.DelegatingMessageSource;

/**
 * Looks up the messages of one render. It keeps them no longer, since their source may reload. One missing translation
 * does not take a page down, unless the application asks for that.
 */
final class Messages {
    private final ApplicationContext application;
    private final boolean strict;
    private final CurrentRequest visit;
    private final KeptMessages kept;

    Messages(ApplicationContext application, boolean strict, CurrentRequest visit) {
        this.application = application;
        this.strict = strict;
        this.visit = visit;
        this.kept = new KeptMessages(application);
    }

    String get(Object code, Object[] args, Rendering caller) {
        Locale locale = visit.locale();
        try {
            if (code instanceof String name && KeptMessages.takes(args)) {
                return kept.get(name, args, locale);
            }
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
            caller.warn(problem);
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
