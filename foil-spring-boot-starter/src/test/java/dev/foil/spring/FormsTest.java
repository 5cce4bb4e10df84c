package dev.foil.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormsTest {
    private final Visitor visitor = Server.standard().visitor();

    static String token(String html) {
        return Jsoup.parse(html).expectFirst("input[type=hidden][name=_csrf]").val();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bean", "record"})
    void showsStoredValuesFormatted(String kind) {
        Document page = Jsoup.parse(visitor.text("/secure/signup/" + kind));
        assertThat(fields(page, "value")).containsExactly("ada@example.com", "36", "04.03.2026");
        assertThat(fields(page, "aria-invalid")).containsOnly("false");
        assertThat(page.select("[checked]").eachAttr("value")).containsExactly("html");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bean", "record"})
    void showsWhatFailedValidationAsItWasTyped(String kind) {
        Document page = submit(kind, "email=%22%3E%3Cb%3E&age=007&day=05.06.2026&topics=java&topics=html");
        assertThat(fields(page, "value")).containsExactly("\"><b>", "007", "05.06.2026");
        assertThat(fields(page, "title")).containsExactly("No address", "Too young", "");
        assertThat(fields(page, "aria-invalid")).containsExactly("true", "true", "false");
        assertThat(page.select("[checked]").eachAttr("value")).containsExactly("java", "html");
        assertThat(page.select("#all").text()).isEqualTo("2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bean", "record"})
    void showsWhatCouldNotBeConvertedBesideWhatCould(String kind) {
        Document page = submit(kind, "email=a@example.com&age=old&day=05.06.2026&topics=java", "Accept-Language", "de");
        assertThat(fields(page, "value")).containsExactly("a@example.com", "old", "05.06.2026");
        assertThat(fields(page, "title")).containsExactly("", "Unverständlich", "");
        assertThat(page.select("[checked]").eachAttr("value")).containsExactly("java");
    }

    @Test
    void theFormsNameHasTheGlobalErrors() {
        assertThat(submit("bean", "email=taken@example.com").select("#global").text())
                .isEqualTo("Already taken");
    }

    @Test
    void flashAttributesArriveOnce() {
        submit("record", "email=a@example.com");
        assertThat(visitor.text("/secure/signup/record")).contains("Saved");
        assertThat(visitor.text("/secure/signup/record")).doesNotContain("Saved");
    }

    @Test
    void springSecurityAcceptsTheTokenAndNothingElse() {
        String page = visitor.text("/secure/show?view=token");
        assertThat(page).as("the GET form has none").endsWith("\">|");
        assertThat(visitor.post("/secure/signup/bean", "").statusCode()).isEqualTo(403);
        assertThat(visitor.post("/secure/signup/bean", "_csrf=" + token(page)).statusCode())
                .isEqualTo(302);
    }

    @Test
    void thereIsNoTokenWhereSpringSecurityWantsNone() {
        assertThat(visitor.text("/show?view=token")).isEqualTo("|");
    }

    @Test
    void aPageWithoutAFormStartsNoSession() {
        assertThat(visitor.get("/secure/show?view=hello").headers().allValues("Set-Cookie"))
                .isEmpty();
    }

    private Document submit(String kind, String form, String... headers) {
        String path = "/secure/signup/" + kind;
        return Jsoup.parse(visitor.post(path, form + "&_csrf=" + token(visitor.text(path)), headers)
                .body());
    }

    private static List<String> fields(Document page, String attribute) {
        return page.select("input[id]").eachAttr(attribute);
    }
}
