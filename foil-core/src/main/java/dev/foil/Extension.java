package dev.foil;

import java.util.Map;
import java.util.function.Function;

/** A bundle of filters, functions, blocks and typed methods. See {@link Engine#loadExtension(Extension, Map)}. */
@FunctionalInterface
public interface Extension {
    /** Registers what the extension offers. If it throws, nothing is registered. */
    void setup(Registry registry, Map<String, ?> options);

    /** Takes an extension's registrations during {@link #setup}. Only Foil implements this interface. */
    interface Registry {
        /** Adds a filter. */
        Registry filter(String name, TemplateFilter filter);

        /** Adds a function, which is safe if the extension is loaded as safe. */
        Registry function(String name, TemplateFunction function);

        /** Adds a block. */
        Registry block(String name, TemplateBlock block);

        /**
         * Makes each public instance method of a public type a method of every template, with its signature.
         *
         * @param factory gives the object to call; it is asked at each call
         */
        <T> Registry methods(Class<T> type, Function<Rendering, ? extends T> factory);

        /** The engine's finder, which may be kept. */
        Finder finder();
    }
}
