package dev.foil.internal.spring.helpers;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractApplicationContext;

/**
 * The messages that one render has looked up. Unlike a map, it needs neither a key object nor a lock: entries are
 * immutable, so a race in a template's parallel stream only costs another look-up.
 */
final class KeptMessages {
    private static final int SLOTS = 64;
    private static final int MAX_SIZE = 1024;

    @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
    private record Entry(
            int hash,
            String code,
            Object[] arguments,
            OpenMessage message,
            @Nullable Entry next) {}

    private final ApplicationContext source;
    private final @Nullable Entry[] slots = new Entry[SLOTS];
    private int size;

    /** With gaps, a message serves again whatever its string arguments are. Null until a message has arguments. */
    private @Nullable Boolean withGaps;

    KeptMessages(ApplicationContext source) {
        this.source = source;
    }

    /** False if an argument may change, or print otherwise than one that equals it. */
    static boolean takes(Object[] arguments) {
        for (Object argument : arguments) {
            if (!(argument instanceof String || argument instanceof Integer || argument instanceof Long)) {
                return false;
            }
        }
        return true;
    }

    /** Nobody may change the arguments afterwards. A render has one locale. */
    String get(String code, Object[] arguments, Locale locale) {
        int hash = hash(code, arguments);
        for (Entry entry = slots[hash & (SLOTS - 1)]; entry != null; entry = entry.next()) {
            if (entry.hash() == hash && entry.code().equals(code) && areAlike(entry.arguments(), arguments)) {
                return entry.message().fill(arguments);
            }
        }
        String found = source.getMessage(
                code, arguments.length > 0 && usesGaps() ? OpenMessage.withGaps(arguments) : arguments, locale);
        // A mock gives null.
        OpenMessage message = OpenMessage.of(Objects.requireNonNullElse(found, ""));
        if (size < MAX_SIZE) {
            size++;
            slots[hash & (SLOTS - 1)] = new Entry(hash, code, arguments, message, slots[hash & (SLOTS - 1)]);
        }
        return message.fill(arguments);
    }

    private boolean areAlike(Object[] kept, Object[] given) {
        if (kept.length != given.length) {
            return false;
        }
        for (int i = 0; i < kept.length; i++) {
            if (!(isGap(kept[i]) ? given[i] instanceof String : kept[i].equals(given[i]))) {
                return false;
            }
        }
        return true;
    }

    private int hash(String code, Object[] arguments) {
        int hash = code.hashCode();
        for (Object argument : arguments) {
            hash = 31 * hash + (isGap(argument) ? 0 : argument.hashCode());
        }
        return hash ^ hash >>> 16;
    }

    private boolean isGap(Object argument) {
        return argument instanceof String && usesGaps();
    }

    private boolean usesGaps() {
        Boolean known = withGaps;
        if (known == null) {
            String bean = AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME;
            known = source.containsLocalBean(bean)
                    && source.getBean(bean) instanceof MessageSource own
                    && OpenMessage.suits(own);
            withGaps = known;
        }
        return known;
    }
}
