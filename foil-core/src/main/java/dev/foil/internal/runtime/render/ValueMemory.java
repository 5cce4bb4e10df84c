package dev.foil.internal.runtime.render;

import dev.foil.internal.runtime.helper.LastItems;
import dev.foil.internal.runtime.value.DefaultValue;
import dev.foil.internal.runtime.value.SingleUseSources;
import java.net.URI;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the values of one render share. It holds nothing of the output, as a value may outlive the render and be read on
 * any thread. Its parts are made when they are needed, which most renders never do.
 */
public final class ValueMemory {
    private static final @Nullable Literals[] NONE = {};

    private final Literals page;
    private Literals latest;

    /** Filled from the start. */
    private @Nullable Literals[] others = NONE;

    private @Nullable SingleUseSources sources;
    private @Nullable ValueSearch search;
    private @Nullable EncodedUrls urls;
    private @Nullable LastItems lastItems;

    ValueMemory(Literals page) {
        this.page = page;
        this.latest = page;
    }

    /** A file is about to run. */
    void add(Literals literals) {
        if (literals != latest && literals != page) {
            latest = literals;
            addOther(literals);
        }
    }

    private synchronized void addOther(Literals literals) {
        int slot = 0;
        while (slot < others.length && others[slot] != null && others[slot] != literals) {
            slot++;
        }
        if (slot == others.length) {
            others = Arrays.copyOf(others, Math.max(4, 2 * slot));
        }
        others[slot] = literals;
    }

    /** Files hand paths and values to each other, so a path's author need not be the file that made the value. */
    synchronized boolean isLiteral(String text) {
        return page.contains(text) || Arrays.stream(others).anyMatch(file -> file != null && file.contains(text));
    }

    synchronized SingleUseSources sources() {
        if (sources == null) {
            sources = new SingleUseSources();
        }
        return sources;
    }

    synchronized ValueSearch search() {
        if (search == null) {
            search = new ValueSearch();
        }
        return search;
    }

    synchronized LastItems lastItems() {
        if (lastItems == null) {
            lastItems = new LastItems();
        }
        return lastItems;
    }

    synchronized void addUrl(String url) {
        if (urls == null) {
            urls = new EncodedUrls();
        }
        urls.add(url);
    }

    /** One of the added strings as a URI, which no escaper encodes again, and anything else as it is. */
    @Nullable
    Object uriIfEncoded(@Nullable Object value) {
        Object real = value instanceof DefaultValue wrapped && wrapped.isPlain() ? wrapped.stored() : value;
        URI uri = urls != null && real instanceof String text ? findUrl(urls, text) : null;
        return uri == null ? value : uri;
    }

    private synchronized @Nullable URI findUrl(EncodedUrls known, String text) {
        return known.find(text);
    }
}
