package dev.foil.warnings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.Problem;
import dev.foil.testing.Warnings;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportingTest extends WarningsCase {
    @Test
    void pointsAtTheName() {
        file("page", "<p>\n  <%= v(`x|e|frist`) %>");

        assertThat(engine().warnings().get(0).toString())
                .endsWith("page.foil:2: Unknown filter 'frist'. The nearest known name is 'first'\n"
                        + "      <%= v(\"x|e|frist\") %>\n"
                        + "                 ^");
    }

    @Test
    void aBrokenFileHidesNoOtherFindingAndCausesNone() {
        file("broken", "<%@ param String title <%= title %>");
        file("wrong", "<%= nothing %>");
        file(
                "page",
                "<%= insert(`broken`, map(`title`, 1)) %><% layout(`none`); section(`a`); stop(); %>\n<% v(`x`) %>");

        assertThat(engine().warnings()).extracting(Problem::line).containsExactly(2);
    }

    @Test
    void droppedMarkupIsLoggedOnceWhereNobodyAsksForWarnings() {
        file("part", "x");
        file("page", "<% insert(`part`) %>\n<%-- foil:ignore --%>\n<% insert(`part`) %>");

        List<String> logged = Warnings.during(() -> {
            engine().render("page", data);
            engine().render("page", data);
        });

        assertThat(logged).singleElement().asString().contains("page.foil:1", "is not printed");
    }

    @Test
    void markupThatIsEscapedAsPlainTextIsFoundHoweverItIsSpelt() {
        file("comment", "<!--[IF mso]><a href=<%= 1 %>><![endif]-->");
        file("plain", "<script src=`/a.js`></script><input type=text>");
        file("script", "<script></script><SCRIPT id=`<%= 2 > 1 %>` TYPE=text/html><a href=<%= 1 %>></SCRIPT>");

        assertThat(engine().warnings())
                .map(Problem::toString)
                .satisfiesExactly(
                        first -> assertThat(first).contains("comment.foil:1", "escaped as plain text"),
                        second -> assertThat(second).contains("script.foil:1", "escaped as plain text"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script <% if (v(`a`).is(1)) { %>></script><% } else { %>type=text/html><a href=<%= 1 %>></script><% } %>",
                "<script data-end=`</script>` type=text/html><a href=<%= 1 %>></script>",
                "<!--<% if (v(`a`).is(1)) { %> none --><% } else { %>[if IE]><a href=<%= 1 %>><![endif]--><% } %>"
            })
    void markupThatIsEscapedAsPlainTextIsFoundOnEveryPath(String text) {
        file("page", text);

        assertThat(engine().warnings()).singleElement().asString().contains("escaped as plain text");
    }

    @Test
    void typesComeWithPrecompiledClasses() throws IOException {
        file("card", "<%@ param String precompiledTitle %>");
        file("page", "<%= insert(`card`, map(`precompiledTitle`, 4)) %>");
        Path classes = directory.resolve("classes");
        for (Map.Entry<String, byte[]> resource : engine().precompile().entrySet()) {
            Files.createDirectories(classes.resolve(resource.getKey()).getParent());
            Files.write(classes.resolve(resource.getKey()), resource.getValue());
        }

        try (var loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            assertThat(views.builder().classLoader(loader).build().warnings())
                    .extracting(Problem::message)
                    .singleElement()
                    .asString()
                    .contains("can never take this int");
        }
    }
}
