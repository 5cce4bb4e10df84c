package dev.foil.escaping;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.foil.FoilException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusedTemplatesTest {
    private static Pages pages;

    @BeforeAll
    static void start(@TempDir Path folder) {
        pages = new Pages(folder);
    }

    @ParameterizedTest
    @MethodSource({"places", "flow"})
    void doesNotCompile(String template, String advice) {
        assertThatThrownBy(() -> pages.render("<p>\n" + template, "1"))
                .isInstanceOf(FoilException.class)
                .hasMessageContainingAll(".foil:2", advice, "^");
    }

    static Stream<Arguments> places() {
        return Table.of("""
                <b id=§> ==> id="<%= value %>"
                <b id = a§> ==> unquoted
                <§> ==> tag name
                </di§> ==> tag name
                <!§> ==> tag name
                <b on§="a"> ==> attrs(map(name, value))
                <b §="§"> ==> attrs(map(name, value))
                <a href="javascript:go('§')"> ==> event handler
                <a href=" JAVA&#9;script&colon;§"> ==> event handler
                <iframe src="data:text/html,§"></iframe> ==> media type
                <a href="data:image/svg+xml,§"> ==> media type
                <script src="data:text/plain,§"></script> ==> media type
                <script>// §↵</script> ==> <%-- --%>
                <a onclick="/* § */"> ==> script comment
                <script>a = /§/</script> ==> new RegExp
                <script>a = /[/§]/</script> ==> new RegExp
                <script>"\\§"</script> ==> backslash
                <style>"\\§"</style> ==> backslash
                <iframe srcdoc="<script>§</script>"></iframe> ==> template of its own
                <svg><script>a<g c>§</script></svg> ==> CDATA
                <script>a() ==> ends in a <script> element
                <a title="a> ==> ends in the title attribute of <a>
                <!-- a ==> ends in an HTML comment
                <plaintext></plaintext> ==> ends in a <plaintext> element
                <script><!--<script></script> ==> ends in a <script> element
                """);
    }

    static Stream<Arguments> flow() {
        return Table.of("""
                <% if (yes) { %><script><% } %>§</script> ==> ambiguous
                <% if (yes) { %><a href="<% } else { %><a title="<% } %>§"> ==> ambiguous
                <% if (yes) { %><script><% } else { %><style><% } %>§ ==> ambiguous
                <script><% if (yes) { %>"<% } %>§</script> ==> ambiguous
                <script><% for (var i : a("x")) { %>§ + "<% } %></script> ==> ambiguous
                <script><% a("x").forEach(i -> { %>§ + "<% }); %></script> ==> ambiguous
                <% for (var i : a("x")) { %><b title="<% if (yes) { break; } %>"><% } %> ==> ambiguous
                <% while (yes) { %><b title="<% if (yes) continue; %>"><% } %> ==> ambiguous
                <% a: while (yes) { %><b <% while (yes) { break a; } %>><% } %> ==> ambiguous
                <% switch (1) { case 1: %><b <% case 2: %>><% } %> ==> ambiguous
                <% switch (1) { case 1 -> { %><b <% } } %>> ==> ambiguous
                <b <% if (yes) { return; } %>> ==> ends in the tag <b>
                <% try { %><b title="§"><% } catch (Exception e) { %>§<% } %> ==> into a variable
                <% if (yes) map(); else if (no) { %><b <% } else { %><i <% } %>> ==> ambiguous
                <% for (var i : a("x")) if (yes) { %>a<% } %> ==> needs braces
                <%= v("y", () -> { %><b title="<% }) %> ==> lambda ends in the title attribute
                <a href="<%= Optional.of(1).map(i -> { %>§<% return i; }) %>"> ==> capture(...)
                <% Runnable r = () -> { %>§<% }; %><script><% r.run() %></script> ==> written for element content
                <script><% section("a") %>a<% stop() %></script> ==> section() can stand only in element content
                <% push("a") %><b title="<% this.endpush() %>"> ==> endpush() can stand only
                <script><% for (;;) { %>`${<% } %></script> ==> Each round
                <script><% while (yes) { %>if (<% while (yes) { %>if (&#x<% } %>§<% } %></script> ==> Each round
                <p <% while (yes) { if (no) { %>a<% } else { %>b<% } } %>> ==> too many ways
                """);
    }

    @Test
    void theStartOfAUrlHoldsOnlySoManyTags() {
        assertThatThrownBy(() -> pages.render("<a href='" + "§".repeat(101) + "'>", ""))
                .hasMessageContaining("More than 100 print tags");
    }

    @ParameterizedTest
    @MethodSource("data")
    void dataThatCannotBeEscapedIsAnError(String template, String value, String advice) {
        assertThatThrownBy(() -> pages.render(template, value))
                .isInstanceOf(FoilException.class)
                .hasMessageContainingAll(".foil:1", advice);
    }

    static Stream<Arguments> data() {
        return Table.of("""
                <p §> ==> class="a" ==> attrs(map(name, value))
                <p §> ==> a><script ==> plain attribute name
                <p §="go()"> ==> OnClick ==> event handler
                <p §="go()"> ==> x-init ==> event handler
                <p data-§="a"> ==> a onclick ==> attribute's name
                <p data-§="a"> ==> hx-on:click ==> attribute's name
                <h§> ==> r ==> from 1 to 6
                <p <%= attrs(map(v("x"), 1)) %>> ==> a onclick ==> no attribute name
                <p <%= attrs(map(v("x"), v("y"))) %>> ==> x-html ==> literal
                """);
    }
}
