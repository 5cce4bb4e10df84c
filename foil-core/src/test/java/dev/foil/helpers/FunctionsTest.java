package dev.foil.helpers;

import static dev.foil.testing.Views.map;
import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.testing.TemplateCase;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class FunctionsTest extends TemplateCase {
    @Test
    void anOrdinaryFunctionGetsRealValuesAndGivesData() {
        engine().registerFunction("show", Arrays::toString);
        given("x", "<x>");
        prints("show(v(`x`), list(raw(`x`)), v(`absent`))", "[&lt;x&gt;, [&lt;x&gt;], null]");
        prints("show(null)", "[null]");
    }

    @Test
    void aSafeFunctionGetsDataEscapedAndGivesMarkup() {
        engine().registerFunction("show", Arrays::toString, true);
        given("x", "<x>", "xs", List.of("<y>"));
        prints("show(v(`x`), raw(`x`), `<z>`, v(`xs`))", "[&lt;x&gt;, <x>, <z>, [&lt;y&gt;]]");
    }

    @Test
    void aSafeResultIsDataOutsideElementContent() {
        engine().registerFunction("link", args -> "javascript:x()", true);
        prints("<a href=`<%= link() %>`>", "<a href=`about:invalid`>");
    }

    @Test
    void aResultIsAValue() {
        engine().registerFunction("pair", args -> map("left", List.of(1, 2)));
        prints("pair().v(`left|last`).asInt() + 1", "3");
    }

    @Test
    void theLaterRegistrationWinsAlsoAfterARender() {
        views.with("page", "<%= word() %>");
        assertThat(engine().registerFunction("word", args -> "old").render("page", data))
                .isEqualTo("old");
        assertThat(engine().registerFunction("word", args -> "new").render("page", data))
                .isEqualTo("new");
    }

    @Test
    void wrongCallsNameTheFunction() {
        engine().registerFunction("half", args -> (Integer) args[0] / 2);
        fails("hlaf(2)", "hlaf", "'half'");
        fails("half()", "'half'", "too few arguments");
        fails("half(`two`)", "'half'", "wrong type");
    }
}
