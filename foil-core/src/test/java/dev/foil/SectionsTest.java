package dev.foil;

import static dev.foil.testing.Views.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.testing.TemplateCase;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SectionsTest extends TemplateCase {
    @Test
    void layoutMayBeSetAfterTheSections() {
        views.with("frame", "[<%= buffer() %>|<% section(\"s\") %>base<% stop() %>]");

        assertThat(views.render("a<% section(\"s\") %>+page<% stop() %>b<% layout(\"frame\") %>"))
                .isEqualTo("[ab|base+page]");
    }

    @Test
    void sectionDefinedTwiceKeepsSourceOrder() {
        views.with("frame", "<% section(\"s\") %>0<% stop() %>");

        assertThat(views.render("<% layout(\"frame\"); section(\"s\") %>1<% stop(); section(\"s\") %>2<% stop() %>"))
                .isEqualTo("012");
        assertThat(views.render(
                        "<% section(\"s\") %>1<% stop() %>-<% section(\"s\") %>2<% stop() %>=<%= supply(\"s\") %>"))
                .isEqualTo("1-2=12");
    }

    @Test
    void nestedSectionOfAPageIsPartOfItsParentAndCanBeSupplied() {
        views.with("frame", "<%= supply(\"title\") %>|<%= supply(\"body\") %>");

        assertThat(
                        views.render(
                                "<% layout(\"frame\"); section(\"body\") %><h1><% section(\"title\") %>T<% stop() %></h1><% stop() %>"))
                .isEqualTo("T|<h1>T</h1>");
    }

    @Test
    void emptySectionIsDefined() {
        views.with(
                "frame",
                "[<%= supply(\"s\", \"fallback\") %>][<%= supply(\"t\", () -> { %><i><% }) %>][<%= supply(\"u\", v(\"x\")) %>]");

        assertThat(views.render("<% layout(\"frame\"); section(\"s\"); stop() %>", "x", "<"))
                .isEqualTo("[][<i>][&lt;]");
    }

    @Test
    void clearThenDefineStillDropsTheLayoutsContent() {
        views.with("frame", "<% section(\"s\") %>base<% stop() %>");

        assertThat(views.render("<% layout(\"frame\"); clear(\"s\"); section(\"s\") %>new<% append() %>"))
                .isEqualTo("new");
    }

    @Test
    void pageAppendsToWhatAMiddleLayoutCleared() {
        views.with("middle", "<% layout(\"base\"); clear(\"s\") %>")
                .with("base", "<% section(\"s\") %>base<% stop() %>");

        assertThat(views.render("<% layout(\"middle\"); section(\"s\") %>page<% append() %>"))
                .isEqualTo("page");
    }

    @Test
    void sectionCannotNestInItself() {
        assertThat(views.failure("<% section(\"s\") %>\n<% section(\"s\") %>"))
                .contains("page.foil:2", "'s' inside itself");
    }

    @Test
    void partialsDataMayBeAValueAndKeepsItsKind() {
        views.with("part", "<%= v(\"k\") %>");

        assertThat(views.render(
                        "<%= insert(\"part\", v(\"m\")) %><%= insert(\"part\", raw(\"m\")) %>", "m", Map.of("k", "<")))
                .isEqualTo("&lt;<");
        assertThat(views.failure("<%= insert(\"part\", 1) %>")).contains("page.foil:1", "must be a map");
    }

    @Test
    void valuesInTheJdksCollectionsAreUnwrappedForParams() {
        views.with(
                "part",
                "<%@ param List<String> a %><%@ param Set<String> b %><%@ param String c %>"
                        + "<%= a.get(1).length() + b.iterator().next().length() + c.length() %>");

        assertThat(views.render(
                        "<%= insert(\"part\", map(\"a\", List.of(\"\", v(\"s\")), \"b\", Set.of(v(\"s\")), \"c\", json(1))) %>",
                        "s", "ab"))
                .isEqualTo("5");
    }

    @Test
    void sectionOfAPartialIsRenderedAsThePageShowsIt() {
        views.with("row", "<% section(\"row\") %><%= v(\"n\") %><% stop() %>")
                .with("page", "<%= insert(\"row\", map(\"n\", 1)) %>,<%= insert(\"row\", map(\"n\", 2)) %>");

        assertThat(views.engine().renderSection("page", "row", Map.of())).isEqualTo("12");
    }

    @Test
    void unknownSectionListsThoseThatExist() {
        views.with("page", "<% section(\"a\"); stop(); section(\"b\"); stop() %>");

        assertThat(messageOf(() -> views.engine().renderSection("page", "c", Map.of())))
                .contains("'c'", "[a, b]", "page.foil");
    }

    @Test
    void layoutAndPartialTakeAListOfNamesOrAValue() {
        views.with("frame", "[<%= buffer() %>]").with("part", "p");

        assertThat(views.render("<% layout(list(\"none\", \"frame\")) %><%= insert(v(\"name\")) %>", "name", "part"))
                .isEqualTo("[p]");
    }

    @Test
    void regionsCloseInOrderAndInTheirOwnFile() {
        views.with("closer", "<% stop() %>");

        assertThat(views.failure("<% section(\"s\"); push(\"p\") %>\n<% stop() %>"))
                .contains("page.foil:2", "push 'p'");
        assertThat(views.failure("<% section(\"s\") %><%= insert(\"closer\") %>"))
                .contains("closer.foil:1", "none is open");
        assertThat(views.failure("<%= capture(() -> section(\"s\")) %>")).contains("section 's' is still open");
        assertThat(views.failure("\n<% push(\"js\") %>\n\nx")).contains("page.foil:2", "push 'js'", "endpush()");
    }

    @Test
    void stackHoldsWhatWasPushedSoFar() {
        assertThat(
                        views.render(
                                "[<%= stack(\"s\") %>]<% for (var x : list(1, 2, 1)) { push(\"s\") %><%= x %><% endpush(); } %>[<%= stack(\"s\") %>]"))
                .isEqualTo("[][12]");
    }

    @Test
    void onlyStillLimitsWhatAPartialsPartialInherits() {
        views.with("outer", "<%= insert(\"inner\") %>").with("inner", "<%= v(\"a\") %><%= v(\"b\", \"-\") %>");

        assertThat(views.render("<%= insert(\"outer\", map(), list(\"a\")) %>", "a", 1, "b", 2))
                .isEqualTo("1-");
    }
}
