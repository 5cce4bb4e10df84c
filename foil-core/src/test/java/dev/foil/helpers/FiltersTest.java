package dev.foil.helpers;

import static dev.foil.testing.Views.map;

import dev.foil.Html;
import dev.foil.testing.TemplateCase;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FiltersTest extends TemplateCase {
    @Test
    void firstAndLastTakeAnyItems() {
        given("array", new char[] {'a', 'b'}, "keyed", map("x", 1, "y", 2), "set", Set.of(3), "number", 45);
        prints("<%= v(`array|first`) %><%= v(`keyed|last`) %><%= v(`set|last`) %><%= v(`number|first`) %>", "a2345");
    }

    @Test
    void firstAndLastNeverSplitACharacter() {
        given("text", "e\u0301-\uD83C\uDDF3\uD83C\uDDF4");
        prints("<%= v(`text|first`) %> <%= v(`text|last`) %>", "e\u0301 \uD83C\uDDF3\uD83C\uDDF4");
        prints("filter(`last`, Html.of(`a &amp;`))", "&amp;");
    }

    @Test
    void firstAndLastOfNothingAreUndefined() {
        prints("filter(`first`, ``).exists() || filter(`last`, map()).exists() || v(`absent|last`).exists()", "false");
    }

    @Test
    void allSpellingsAgree() {
        given("grid", List.of(List.of(1, 2), List.of("<3", 4)));
        for (String spelling : List.of(
                "v(`grid|last|first`)",
                "v(`grid`, null, `last|first`)",
                "v(`grid`, ``, list(`last`, `first`))",
                "v(`grid|last`, null, `first`)",
                "v(`grid`).v(`1|first`)",
                "filter(`last|first`, v(`grid`))",
                "filter(list(`last`, `first`), v(`grid`))",
                "f(`last|first`, `grid`)",
                "f(list(`first`), `grid|last`)")) {
            prints(spelling, "&lt;3");
        }
    }

    @Test
    void eachFilterOfAWaterfallGetsItsOwnArguments() {
        engine().registerFilter("plus", (value, args) -> value + Arrays.toString(args));
        given("n", 5);
        prints("filter(`plus`, 0, list(1, v(`n`)))", "0[1, 5]");
        prints("filter(`plus|plus|plus`, 0, list(list(1), list(), list(2, 3)))", "0[1][][2, 3]");
        fails("filter(`plus|plus`, 0, list(list(), list(), list()))", "one list of arguments each");
    }

    @Test
    void aValueKeepsItsKindThroughFilters() {
        engine().registerFilter("tagged", (value, args) -> "<" + value + ">");
        engine().registerFilter("rule", (value, args) -> Html.of("<hr>"));
        given("x", "&");
        prints("v(`x|tagged`)", "&lt;&amp;&gt;");
        prints("raw(`x|tagged`)", "<&>");
        prints("raw(`x|e|tagged|escape`)", "&lt;&amp;&gt;");
        prints("v(`x|rule`)", "<hr>");
    }

    @Test
    void ifnotTestsTheFilteredValue() {
        given("slots", List.of("", "taken"));
        prints("<%= ifnot(`slots|first`, `free`) %>,<%= ifnot(`slots`, `free`, `last`) %>", "free,");
    }

    @Test
    void wrongCallsNameTheFilter() {
        engine().registerFilter("needy", (value, args) -> args[0]);
        fails("filter(`frist`, 1)", "Unknown filter 'frist'", "'first'");
        fails("filter(`first`, `ab`, list(1))", "'first'", "too many arguments");
        fails("filter(`chunk`, list(1))", "chunk(size[, fill]): too few arguments");
        fails("filter(`needy`, 1)", "'needy'", "too few arguments");
    }
}
