package dev.foil.internal.spring.helpers;

import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.MessageSource;
import org.springframework.context.support.DelegatingMessageSource;
import org.springframework.context.support.ReloadableResourceBundleMessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.context.support.StaticMessageSource;

/** A message with gaps for its string arguments, so that one look-up serves all rows of a list. */
final class OpenMessage {
    /** They use {@code MessageFormat}, which copies a string as it is. A subclass may choose a text by it, as ICU does. */
    private static final Set<Class<?>> COPY_STRINGS = Set.of(
            ResourceBundleMessageSource.class,
            ReloadableResourceBundleMessageSource.class,
            StaticMessageSource.class,
            DelegatingMessageSource.class);

    /** Marks a gap, with the argument's index in the character after it. It is random, so that no message has it. */
    private static final String GAP =
            '\0' + Long.toHexString(ThreadLocalRandom.current().nextLong() | Long.MIN_VALUE);

    private final String text;
    private final int argument;
    private final @Nullable OpenMessage rest;

    private OpenMessage(String text, int argument, @Nullable OpenMessage rest) {
        this.text = text;
        this.argument = argument;
        this.rest = rest;
    }

    /** Whether a source and its parents do nothing with a string but put it into the message. */
    static boolean suits(@Nullable MessageSource source) {
        return source == null
                || (COPY_STRINGS.contains(source.getClass())
                        && suits(((HierarchicalMessageSource) source).getParentMessageSource()));
    }

    /** The arguments to look the message up with. */
    static Object[] withGaps(Object[] arguments) {
        Object[] marked = arguments.clone();
        for (int i = 0; i < marked.length; i++) {
            if (marked[i] instanceof String) {
                marked[i] = GAP + (char) i;
            }
        }
        return marked;
    }

    static OpenMessage of(String found) {
        int gap = found.indexOf(GAP);
        return gap < 0
                ? new OpenMessage(found, 0, null)
                : new OpenMessage(
                        found.substring(0, gap),
                        found.charAt(gap + GAP.length()),
                        of(found.substring(gap + GAP.length() + 1)));
    }

    String fill(Object[] arguments) {
        return rest == null ? text : text + (String) arguments[argument] + rest.fill(arguments);
    }
}
