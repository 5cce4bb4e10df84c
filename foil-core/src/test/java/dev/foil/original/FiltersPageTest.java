package dev.foil.original;

import static dev.foil.testing.Views.map;

import dev.foil.testing.TemplateCase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What PHP Foil's page on filters shows. */
class FiltersPageTest extends TemplateCase {
    @BeforeEach
    void moons() {
        views.builder().autoescape(false);
        given("sky", map("moons", map("a", "<u>Io</u>", "b", "Rhea", "c", "<u>Titan</u>")), "word", "orbit");
        engine().registerFilter("tag", (value, args) -> value + "#" + args.length);
    }

    @Test
    void eEscapesAStringOrAllStringsOfAnArray() {
        prints("filter(`e`, `<`)", "&lt;");
        prints("f(`e`, `sky.moons`).v(`c`)", "&lt;u&gt;Titan&lt;/u&gt;");
    }

    @Test
    void firstGivesTheFirstItemOrCharacter() {
        prints("<%= f(`first`, `sky.moons`) %> <%= f(`first`, `word`) %>", "<u>Io</u> o");
    }

    @Test
    void lastGivesTheLastItemOrCharacter() {
        prints("<%= f(`last`, `sky.moons`) %> <%= f(`last`, `word`) %>", "<u>Titan</u> t");
    }

    @Test
    void filterTakesAValueWhereFTakesAPath() {
        prints("filter(`e|first`, raw(`sky.moons`))", "&lt;u&gt;Io&lt;/u&gt;");
        prints("f(`e|first`, `sky.moons`)", "&lt;u&gt;Io&lt;/u&gt;");
    }

    @Test
    void aWaterfallIsAStringOrAList() {
        prints("filter(`last|e`, v(`sky.moons`))", "&lt;u&gt;Titan&lt;/u&gt;");
        prints("f(list(`last`, `e`), `sky.moons`)", "&lt;u&gt;Titan&lt;/u&gt;");
    }

    @Test
    void chunkMakesRows() {
        prints(
                "<% for (var row : f(`chunk`, `sky.moons`, list(2))) { %>(<%= w(row, `%s;`) %>)<% } %>",
                "(<u>Io</u>;Rhea;)(<u>Titan</u>;)");
    }

    @Test
    void chunkFillsTheLastRow() {
        prints("f(`chunk`, `sky.moons`, list(2, `<hr>`)).v(`1.1`)", "<hr>");
    }

    @Test
    void aWaterfallTakesAListOfArgumentsForEachFilter() {
        prints(
                "f(`chunk|escape|last|last|tag`, `sky.moons`, list(list(2, `<`), list(), list(), list(), list(1, 2)))",
                "&lt;#2");
    }

    @Test
    void fFiltersAnEmptyStringForAnUndefinedName() {
        prints("f(`tag`, `sky.suns`)", "#0");
    }

    @Test
    void aTestBeforeFilterAvoidsThat() {
        prints("v(`sky.suns`).isTrue() ? filter(`tag`, v(`sky.suns`)) : ``", "");
    }

    @Test
    void fTakesADefault() {
        prints("f(`first|escape|tag`, `sky.suns`, null, `<none>`)", "&lt;#0");
    }
}
