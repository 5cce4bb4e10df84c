package dev.foil.sample.post;

import java.util.List;

/** One page of a search, numbered from 1. The total counts the posts on all pages. */
public record Page(List<Post> posts, int number, int total) {
    static final int SIZE = 4;

    /** The number of the last page. An empty result still has one. */
    public int last() {
        return Math.max(1, (total + SIZE - 1) / SIZE);
    }

    /** Whether the number lies between the first page and the last. */
    public boolean exists() {
        return number >= 1 && number <= last();
    }
}
