package dev.foil.helpers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.testing.TemplateCase;
import java.time.DayOfWeek;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class FormControlsTest extends TemplateCase {
    @Test
    void everyPlainInputTypeHasItsName() {
        List<String> types = List.of(
                "button",
                "color",
                "date",
                "datetime",
                "datetime-local",
                "email",
                "file",
                "hidden",
                "image",
                "month",
                "number",
                "password",
                "range",
                "reset",
                "search",
                "submit",
                "tel",
                "text",
                "time",
                "url",
                "week");
        given("types", types);
        String page = render(
                "<% for (var type : a(`types`)) { %><%= html(type, map(`name`, `n`, `value`, `\\`>`)) %><% } %>");
        assertThat(Jsoup.parse(page).select("input[name=n]").eachAttr("type")).isEqualTo(types);
        assertThat(Jsoup.parse(page).select("input").eachAttr("value")).containsOnly("\">");
    }

    @Test
    void inputTakesItsTypeFromTheDescription() {
        prints(
                "html(`input`, map(`type`, `tel`, `attribs`, map(`required`, true, `id`, `t`)))",
                "<input id=`t` type=`tel` required>");
        prints("html(`input`, map(`type`, `textarea`))", "<textarea></textarea>");
    }

    @Test
    void booleansZeroAndEnumsAreSentAsText() {
        prints("html(`hidden`, map(`value`, false))", "<input type=`hidden` value=`false`>");
        prints("html(`hidden`, map(`value`, 0))", "<input type=`hidden` value=`0`>");
        prints(
                "html(`hidden`, map(`value`, java.time.temporal.ChronoUnit.DAYS))",
                "<input type=`hidden` value=`DAYS`>");
    }

    @Test
    void aTextareaKeepsItsText() {
        given("text", "\n</textarea>");
        prints(
                "html(`textarea`, map(`name`, `n`, `value`, v(`text`)))",
                "<textarea name=`n`>\n\n&lt;/textarea&gt;</textarea>");
    }

    @Test
    void aCheckboxIsCheckedWhenItsValueIsTheCurrentOne() {
        prints(
                "html(`checkbox`, map(`value`, 1, `attribs`, map(`value`, `1`)))",
                "<input type=`checkbox` value=`1` checked>");
        prints("html(`checkbox`, map(`value`, 2, `attribs`, map(`value`, `1`)))", "<input type=`checkbox` value=`1`>");
        prints("html(`checkbox`, map(`value`, true))", "<input type=`checkbox` checked>");
        prints("html(`checkbox`, map(`value`, false))", "<input type=`checkbox`>");
    }

    @Test
    void aCheckboxMayHaveALabelAndAnUncheckedValue() {
        prints(
                "html(`checkbox`, map(`name`, `n`, `attribs`, map(`value`, true, `value_unchecked`, false, `label`, `<`)))",
                "<input type=`hidden` name=`n` value=`false`>\n<label><input type=`checkbox` name=`n` value=`true`> &lt;</label>");
    }

    @Test
    void optionsMakeAGroupWithDistinctIds() {
        prints(
                "html(`radio`, map(`value`, `b`, `options`, map(`a`, `A`, `b`, `B`), `attribs`, map(`id`, `r`)))",
                "<label><input id=`r-1` type=`radio` value=`a`> A</label>\n<label><input id=`r-2` type=`radio` value=`b` checked> B</label>");
        Element boxes = Jsoup.parse(render("html(`checkbox`, map(`value`, list(1, 3), `options`, list(1, 2, 3)))"));
        assertThat(boxes.select("[checked]").eachAttr("value")).containsExactly("1", "3");
    }

    @Test
    void aSelectHasGroupsAndSeveralChoices() {
        prints(
                "html(`select`, map(`value`, list(`x`, 2), `attribs`, map(`multiple`, true), `options`, map(`x`, `<X>`, `More`, list(1, 2))))",
                """
<select multiple>
<option value="x" selected>&lt;X&gt;</option>
<optgroup label="More">
<option value="1">1</option>
<option value="2" selected>2</option>
</optgroup>
</select>""");
    }

    @Test
    void aPlaceholderShowsUntilThereIsAChoice() {
        String select =
                "html(`select`, map(`value`, v(`day`), `attribs`, map(`placeholder`, `Pick`), `options`, DayOfWeek.values()))";
        assertThat(Jsoup.parse(render(select)).select("[selected][disabled]").text())
                .isEqualTo("Pick");
        given("day", DayOfWeek.SUNDAY);
        assertThat(Jsoup.parse(render(select)).select("[selected]").text()).isEqualTo("SUNDAY");
    }

    @Test
    void aBadDescriptionIsExplained() {
        fails("html(`text`, `q`)", "description must be a map");
        fails("html(`text`, map(`nmae`, `q`))", "unknown key 'nmae'", "'name'");
        fails("html(`input`, map(`type`, `emial`))", "unknown type 'emial'", "'email'");
        fails("html(`text`, map(`value`, list(1)))", "value must be a single value");
        fails("html(`select`, map(`options`, 5))", "options must be a map");
    }

    @Test
    void aGroupWithoutOptionsHasNoButtons() {
        prints("html(`radio`, map(`name`, `r`, `options`, v(`absent`)))", "");
    }
}
