package dev.foil.sample.post;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a post is about. */
public enum Topic {
    TEMPLATES,
    SAFETY,
    SPRING;

    /** The name in URLs, style sheets and message codes. */
    public String slug() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The topic that a URL names, if there is one. */
    public static Optional<Topic> withSlug(String slug) {
        return Arrays.stream(values())
                .filter(topic -> topic.slug().equals(slug))
                .findFirst();
    }
}
