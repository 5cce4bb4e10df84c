package dev.foil;

import static dev.foil.testing.Views.messageOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.foil.testing.TemplateCase;
import dev.foil.testing.Warnings;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorsTest extends TemplateCase {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
        <%= v("x") </p> it's <%= 1 %> => %> is missing
        <%-- note => --%> is missing
        <% /* note %> => */ is missing
        <%= "open %> => no closing quote
        <%= %> => is empty
        <%! int n; %> => no <%! tag
        <% if (true) %>a => 'if' needs braces
        <% for (var x : a("x")) %><%= x %> => 'for' needs braces
        <% if (true) { %>a<% } else %>b => 'else' needs braces
        <% if (true) { %>a => { is never closed
        <% } %> => } closes nothing
        <%= list(1] %> => does not match
        <% switch (1) { %>a<% } %> => no output here
        <% return; %>a => can never be printed
        <%@ page x %> => Unknown directive 'page'
        <%@ param name %> => <%@ param Type name %>
        <%@ param int a, int b %> => one param a directive
        <%@ output json %> => <%@ output text %>
        <%@ import a.b.Missing %> => a.b.Missing cannot be resolved
        <%@ param Missing m %> => add an <%@ import %>
        <% if (v("x")) { } %> => A Value has isTrue()
        <%= layout("x") %> => nothing to print
        <%= insrt("x") %> => Unknown function 'insrt'. The nearest known name is 'insert'
        <%= v("x").exist() %> => The nearest known name is 'exists'
        <%= title %> => <%@ param Type title %>
        <%= v() %> => is not applicable for the arguments ()
        <% int n = "x"; %> => cannot convert from String to int
        <%= 1 + %> => Syntax error
        <% int n = %>a => breaks off after this =
        """)
    void compileErrorsNameTheLineAndTheCause(String line, String cause) {
        assertThat(views.failure("<p>\n\n" + line))
                .contains("page.foil:3: ", cause, line, "^")
                .doesNotContain("foil$", "FoilTemplate", "dev.foil.internal");
    }

    @Test
    void caretStandsUnderTheFault() {
        assertThat(views.failure("<% String s = \"\"\"\n  a\n  \"\"\"; %>\n<b><%= s.sise() %></b>"))
                .contains("page.foil:4:")
                .endsWith("\n    <b><%= s.sise() %></b>\n             ^");
    }

    @Test
    void allErrorsOfAFileComeAtOnce() {
        views.with("page", "<%= one %>\n<%= two %>");

        assertThat(catchThrowableOfType(
                                FoilException.class, () -> views.engine().render("page", Map.of()))
                        .problems())
                .extracting(Problem::line, Problem::column)
                .containsExactly(tuple(1, 5), tuple(2, 5));
    }

    @Test
    void runTimeErrorKeepsItsCauseAndShowsEachTemplateInTheTrace() {
        views.with("page", "\n<%= insert(\"part\") %>")
                .with("part", "<% list(1).forEach(n -> {\n\n throw new IllegalStateException(\"boom\"); }) %>");

        FoilException failure =
                catchThrowableOfType(FoilException.class, () -> views.engine().render("page", Map.of()));

        assertThat(failure)
                .hasMessageContainingAll("part.foil:3: ", "boom")
                .hasCauseInstanceOf(IllegalStateException.class);
        assertThat(Arrays.toString(failure.getCause().getStackTrace()))
                .containsSubsequence("part.foil:3", "page.foil:2")
                .doesNotContain("lambda$0(FoilTemplate");
    }

    @Test
    void lineIsRightBeyondTheLimitOfAClassFilesLineTable() {
        assertThat(views.failure("x\n".repeat(70_000) + "<%= v(\"x\").asInt() %>", "x", "many"))
                .contains("page.foil:70001", "'many'");
    }

    @Test
    void exceptionWithoutAStackTraceStillGetsALine() {
        String template =
                "<p>\n<p>\n<% var e = new ArithmeticException(); e.setStackTrace(new StackTraceElement[0]); throw e; %>";

        assertThat(views.failure(template)).contains("page.foil:3");
    }

    @Test
    void checkedExceptionsNeedNoCatch() {
        assertThat(views.failure("<%= new java.net.URI(\"a b\") %>")).contains("page.foil:1", "URISyntaxException");
    }

    @Test
    void templateMayCatchAFailedPartialWithoutItsOutput() {
        views.with("part", "half<%= v(\"x\").asInt() %>");

        assertThat(views.render(
                        "<% try { %><%= insert(\"part\") %><% } catch (FoilException e) { %>failed<% } %>", "x", "?"))
                .isEqualTo("failed");
    }

    @Test
    void brokenStreamIsReportedWithItsCause() {
        OutputStream broken = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("pipe");
            }
        };

        assertThatThrownBy(() -> views.with("page", "x").engine().render("page", Map.of(), broken))
                .isInstanceOf(FoilException.class)
                .hasCauseInstanceOf(IOException.class);
    }

    @Test
    void checkReportsAllFilesAndMissingLiteralNames() {
        views.with("a", "<%= nope() %>")
                .with("b/c", "\n<% layout(\"b/cc\") %><%= insertif(\"fine\") %><%= insert(\"dyn\" + 1) %>")
                .with("d", "<% if (")
                .with("e", "<%= this.insert(\"a\") %><% new StringBuilder().insert(0, \"x\"); %>")
                .with(".#a", "<% an editor's lock file");

        FoilException failure = catchThrowableOfType(FoilException.class, views.engine()::check);

        assertThat(failure.problems())
                .extracting(problem -> problem.path().replaceAll(".*/views/", "") + ":" + problem.line())
                .containsExactly("a.foil:1", "b/c.foil:2", "d.foil:1");
        assertThat(failure).hasMessageContainingAll("no template 'b/cc'", "The nearest known name is 'b/c'");
    }

    @Test
    void forgottenEqualsSignIsWarnedOf() {
        views.with("part", "x");
        String template = "<% var unused = insert(\"part\") %>\n<% this.insert(\"part\") %>";

        assertThat(Warnings.during(() -> views.render(template)))
                .singleElement()
                .asString()
                .contains("page.foil:2", "Write <%=");
    }

    @Test
    void refusedValueIsLoggedWithItsLine() {
        assertThat(Warnings.during(() -> views.render("<p>\n<a href=\"<%= v(\"x\") %>\">", "x", "file:/")))
                .singleElement()
                .asString()
                .contains("page.foil:2: Refused");
    }

    @Test
    void nameThatIsFarFromAllIsNotGivenANeighbour() {
        assertThat(views.failure("<%= horoscope() %>")).doesNotContain("nearest");
        assertThat(views.failure("<% block(\"marquee\") %>")).contains("The known names are repeat, spaceless");
    }

    @Test
    void badOptionsAreNamed() {
        assertThat(messageOf(() -> Foil.builder().alias("class").build())).contains("alias 'class'");
        assertThat(messageOf(() -> Foil.builder().alias("1x").build())).contains("alias '1x'");
        assertThat(messageOf(() -> Foil.builder().charset("klingon"))).contains("klingon");
        assertThat(messageOf(() -> Foil.builder().ext("").build())).contains("ext");
        assertThat(messageOf(() -> Foil.builder().maxOutputSize(0).build())).contains("maxOutputSize");
        assertThat(messageOf(() -> Foil.builder().urlSchemes("JavaScript:").build()))
                .contains("JavaScript:");
        assertThat(messageOf(() -> Foil.builder().build().render("x", Map.of())))
                .contains("no template folder");
        assertThat(messageOf(() -> views.with("page", "").engine().render("page", null)))
                .contains("data is null");
    }
}
