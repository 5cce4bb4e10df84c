package dev.foil;

import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.testing.TemplateCase;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The module's tests run with -Xmx256m, so each refusal here comes before memory runs out. */
class LimitsTest extends TemplateCase {
    @Test
    void heapIsAsSmallAsTheLimitsPromise() {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256L << 20);
    }

    @Test
    void tenMegabytesOfTextWork() {
        assertThat(views.render("<p>rows</p>\n".repeat(1_000_000) + "<%= 7 %>")).hasSize(12_000_001);
    }

    @Test
    void twentyThousandPrintTagsWork() {
        String template = IntStream.range(0, 20_000)
                .mapToObj(i -> "<td><%= v(\"x\") %>" + i + "</td>\n")
                .collect(Collectors.joining());

        assertThat(views.render(template, "x", "&")).isEqualTo(template.replace("<%= v(\"x\") %>", "&amp;"));
    }

    @Test
    void longTemplateKeepsItsLocalsLoopsAndJumps() {
        String many = "<i><%= name %></i><% if (name.isEmpty()) { %>never<% } %><% else { %>.<% } %>".repeat(700);
        String template = "<%@ param String name %><% int count = 0; %>" + many
                + "<% for (int i = 0; i < 3; i++) { if (i == 1) { continue; } %><% count += i; String local = name + i; %>"
                + many + "<%= local %><%= i %><% } %><% try { %>" + many + "<%= new java.net.URI(\"::\") %>" + many
                + "<% } catch (java.net.URISyntaxException e) { %>caught<% } %><%= count %>";

        assertThat(views.render(template, "name", "n"))
                .isEqualTo("##n00#n22#caught2".replace("#", "<i>n</i>.".repeat(700)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
        <% for (int j = 3; j > min; j--) { %>x<% } %> => xx
        <%= map("more", 2 > min, "k", 1) %> => {more=true, k=1}
        <%= new Object() { int min = 5; }.min + min %> => 6
        """)
    void longTemplateMayReadALocalThatItReassigns(String tail, String expected) {
        String template = "<% int min = 0; min++ %>" + "<%= 1 %>,".repeat(200) + tail;

        assertThat(views.render(template)).isEqualTo("1,".repeat(200) + expected);
    }

    @Test
    void thousandsOfTagsMayEachHaveALocal() {
        String cells = IntStream.range(0, 4000)
                .mapToObj(i -> "<% var a# = v(\"x\"); %><td><%= a# %></td>".replace("#", "" + i))
                .collect(Collectors.joining());

        assertThat(views.render(cells + "<%= a7 %>", "x", 1)).isEqualTo("<td>1</td>".repeat(4000) + "1");
    }

    @Test
    void longLoopBodyMayReadItsCounter() {
        String template =
                "<% for (int i = 0; i < 2; i++) { %>" + "<td><%= i %><%= v(\"x\") %></td>".repeat(2000) + "<% } %>";

        assertThat(views.render(template, "x", "x")).isEqualTo("<td>0x</td>".repeat(2000) + "<td>1x</td>".repeat(2000));
    }

    @Test
    void errorInALongTemplateNamesItsLine() {
        String lines = "<p><%= 1 %></p>\n".repeat(500);

        assertThat(views.failure(lines + "<%= v(\"x\").asInt() %>" + lines, "x", "?"))
                .contains("page.foil:501:");
        assertThat(views.failure(lines + "<%= v(\"x\").nope() %>" + lines)).contains("page.foil:501:", "nope");
    }

    @Test
    void oversizedTemplatesAreRefused() {
        assertThat(views.failure("x".repeat((16 << 20) + 1))).contains("page.foil", "16 MiB");
        assertThat(views.failure("<%%".repeat(4_000_000))).contains("page.foil", "30000 tags");
        assertThat(views.failure("<%=1%>".repeat(2_000_000))).contains("page.foil", "30000 tags");
        assertThat(views.failure("<% " + "a;".repeat(7_000_000) + " %>")).contains("page.foil", "Java tokens");
        assertThat(views.failure("<%= " + "(".repeat(5000) + ")".repeat(5000) + " %>"))
                .contains("page.foil", "limit of 200");
        assertThat(views.failure("<% int n = 0; " + "n += n * 3 + 1;".repeat(15_000) + " %>"))
                .contains("page.foil", "partials");
        assertThat(views.failure("<%= \"\"" + ".trim()".repeat(50_000) + " %>")).contains("page.foil");
    }

    @Test
    void manyLinesFitInMemory() {
        assertThat(views.render("\n".repeat(15 << 20))).hasSize(15 << 20);
    }

    @Test
    void partialsAndLayoutsNestTwoHundredDeep() {
        String partials = "<%@ param int n %><%= n == 0 ? \"end\" : insert(\"page\", map(\"n\", n - 1)) %>";
        String layouts = "<%@ param int n %><% if (n > 0) { layout(\"page\", map(\"n\", n - 1)); } %><%= buffer() %>.";

        assertThat(views.render(partials, "n", 200)).isEqualTo("end");
        assertThat(views.failure(partials, "n", 202)).contains("page.foil:1", "Partials nest deeper");
        assertThat(views.render(layouts, "n", 200)).isEqualTo(".".repeat(201));
        assertThat(views.failure(layouts, "n", 201)).contains("page.foil:1", "Layouts nest deeper");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text",
                "<%= v(\"x\") %>",
                "<% push(\"p\") %><%= i %><% endpush() %>",
                "<% section(\"s\") %>x<% stop() %>",
                "<% section(\"s\" + i); stop() %>",
                "<% if (i == 0) { layout(\"page\"); } section(\"s\") %>x<% stop() %>"
            })
    void endlessOutputIsRefused(String body) {
        assertThat(views.failure("<% for (long i = 0; i >= 0; i++) { %>" + body + "<% } %>", "x", "<".repeat(5000)))
                .contains("page.foil:1", "over the", "limit");
    }

    @Test
    void outputLimitIsExact() {
        views.builder().maxOutputSize(10);

        assertThat(views.render("12345<%= v(\"x\") %>", "x", "&")).isEqualTo("12345&amp;");
        assertThat(views.failure("123456<%= v(\"x\") %>", "x", "&")).contains("10 bytes");
    }

    @Test
    void namesThatDoNotExistFillNoCache() {
        Engine engine = Foil.builder().build();
        String padding = "x".repeat(200);

        // Kept, these names would take more than the whole heap.
        assertThat(IntStream.range(0, 1_200_000)
                        .filter(i -> engine.find(padding + i).isPresent()))
                .isEmpty();
    }
}
