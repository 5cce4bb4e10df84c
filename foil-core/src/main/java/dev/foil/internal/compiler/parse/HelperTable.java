package dev.foil.internal.compiler.parse;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What each helper does, as far as the compiler and its checks need to know.
 *
 * @param alias a second name for {@code this}
 */
public record HelperTable(@Nullable String alias, Map<Trait, Set<String>> names) {
    private static final Map<Trait, Set<String>> BUILT_IN = Arrays.stream(Trait.values())
            .collect(Collectors.toUnmodifiableMap(trait -> trait, trait -> Set.of(trait.builtIn.split(" "))));

    public enum Trait {
        /** It takes what a lambda prints as a value, rather than leave it in the output. */
        CAPTURES_MARKUP("capture v raw e eJs eCss eAttr d a araw ifnot supply f"),
        OPENS_REGION("section block push"),
        CLOSES_REGION("stop append replace endblock endpush"),
        /** Its first argument names a template that must exist. */
        NAMES_TEMPLATE("layout insert"),
        RETURNS_MARKUP(
                "insert insertif supply stack buffer capture html walk w walkIf wif walkWrap ww walkWrapIf wwif");

        private final String builtIn;

        Trait(String builtIn) {
            this.builtIn = builtIn;
        }
    }

    /** The methods of {@code Template}. */
    public static HelperTable builtIn(@Nullable String alias) {
        return new HelperTable(alias, BUILT_IN);
    }

    public HelperTable with(Trait trait, Collection<String> more) {
        Set<String> all = new HashSet<>(namesOf(trait));
        all.addAll(more);
        Map<Trait, Set<String>> changed = new HashMap<>(names);
        changed.put(trait, all);
        return new HelperTable(alias, changed);
    }

    public Set<String> namesOf(Trait trait) {
        return names.getOrDefault(trait, Set.of());
    }

    /** Whether a call is to a method of the template itself. */
    public boolean isOwn(Node.Call call) {
        return call.receiver().isEmpty()
                || call.receiver().equals("this")
                || call.receiver().equals(alias);
    }

    public boolean has(Node.Call call, Trait trait) {
        return isOwn(call) && namesOf(trait).contains(call.name().text());
    }
}
