package dev.foil.sample.post;

import java.time.LocalDate;

/** A stored post. The snippet is the line of code on its cover, and the body is Markdown. */
public record Post(
        long id,
        String slug,
        String title,
        String summary,
        String snippet,
        String body,
        Topic topic,
        LocalDate date,
        boolean draft) {}
