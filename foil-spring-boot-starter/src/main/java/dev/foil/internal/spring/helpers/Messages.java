package dev.foil.internal.spring.helpers;

import dev.foil.FoilException;
import java.util.Locale;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.support.DefaultMessageSourceResolvable;

/** Looks up messages. One missing translation does not take a page down, unless the application asks for that. */
final class Messages {
    private static final Log LOG = LogFactory.getLog(Messages.class);

    private final MessageSource source;
    private final boolean strict;

    Messages(MessageSource source, boolean strict) {
        this.source = source;
        this.strict = strict;
    }

    String get(Object code, Object[] args, Locale locale) {
        try {
            return code instanceof MessageSourceResolvable resolvable
                    ? source.getMessage(resolvable, locale)
                    : source.getMessage(code.toString(), args, locale);
        } catch (NoSuchMessageException e) {
            Object name = code instanceof DefaultMessageSourceResolvable error ? error.getCode() : code;
            String problem = "There is no message \"" + name + "\" for the locale " + locale
                    + ". Spring Boot reads messages only if there is a messages.properties without a locale.";
            if (strict) {
                throw new FoilException(problem, e);
            }
            LOG.warn(problem.replaceAll("\\p{Cntrl}", "?"));
            return "??" + name + "_" + locale + "??";
        }
    }
}
