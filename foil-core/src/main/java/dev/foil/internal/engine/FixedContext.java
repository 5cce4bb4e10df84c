package dev.foil.internal.engine;

import static dev.foil.internal.engine.Checks.required;

import dev.foil.ContextInterface;
import dev.foil.FoilException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The context behind {@code useData} and {@code useContext} with a map. */
record FixedContext(Predicate<String> accepts, Map<String, ?> data) implements ContextInterface {
    static FixedContext of(String textOrRegex, Map<String, ?> data, boolean regex) {
        required(textOrRegex, "context's text");
        Map<String, ?> copy = Collections.unmodifiableMap(new HashMap<>(required(data, "context's data")));
        try {
            return new FixedContext(
                    regex ? Pattern.compile(textOrRegex).asPredicate() : path -> path.contains(textOrRegex), copy);
        } catch (PatternSyntaxException e) {
            throw new FoilException("The context's regex '" + textOrRegex + "' is invalid: " + e.getDescription(), e);
        }
    }

    @Override
    public boolean accept(String template) {
        return accepts.test(template);
    }

    @Override
    public Map<String, ?> provide() {
        return data;
    }
}
