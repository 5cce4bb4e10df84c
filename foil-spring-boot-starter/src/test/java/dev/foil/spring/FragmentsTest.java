package dev.foil.spring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FragmentsTest {
    private final Visitor visitor = Server.standard().visitor();

    @Test
    void aViewNameCanPickASection() {
        assertThat(visitor.text("/show?view=list")).isEqualTo("<main><li>Zoë &lt;3</li><b>Hello 2</b></main>");
        var section = visitor.get("/show?view=list%23rows");
        assertThat(section.body()).isEqualTo("<li>Zoë &lt;3</li><b>Hello 2</b>");
        assertThat(Visitor.contentType(section)).isEqualTo("text/html;charset=UTF-8");
    }

    @Test
    void anUnknownSectionIsAnError() {
        assertThat(visitor.get("/show?view=list%23row").statusCode()).isEqualTo(500);
    }

    @Test
    void severalShareOneResponse() {
        var response = visitor.get("/fragments?views=hello,list%23count,hello");
        assertThat(response.body()).isEqualTo("<p>Hello Zoë</p><b>Hello 2</b><p>Hello Zoë</p>");
        assertThat(Visitor.contentType(response)).isEqualTo("text/html;charset=UTF-8");
    }

    @Test
    void theyMixWithThymeleafsInEitherOrder() {
        assertThat(visitor.text("/fragments?views=hello,legacy")).isEqualTo("<p>Hello Zoë</p><p>Zoë</p>");
        assertThat(visitor.text("/fragments?views=legacy,hello")).isEqualTo("<p>Zoë</p><p>Hello Zoë</p>");
    }

    @Test
    void aLaterFragmentGetsAUsableTokenForANewVisitor() {
        String token = FormsTest.token(visitor.text("/secure/fragments?views=hello,token"));
        assertThat(visitor.post("/secure/signup/bean", "_csrf=" + token).statusCode())
                .isEqualTo(302);
    }

    @Test
    void eventsAreInUtf8AndInTheRequestsLocale() {
        String events = visitor.text(
                "/events?views=list%23count,hello,path&name=%E6%97%A5",
                "Accept", "text/event-stream", "Accept-Language", "de");
        assertThat(withoutOptionalSpaces(events)).isEqualTo("""
                event:list#count
                data:<b>Grüß dich 2</b>

                event:hello
                data:<p>Hello 日</p>

                event:path
                data:events

                """);
    }

    @Test
    void noLineBreakInDataEndsAnEventsField() {
        assertThat(withoutOptionalSpaces(
                        visitor.text("/events?views=hello&name=a%0Did:1%0D%0Ab%0Ac", "Accept", "text/event-stream")))
                .isEqualTo("event:hello\ndata:<p>Hello a\ndata:id:1\ndata:b\ndata:c</p>\n\n");
    }

    @Test
    void anEventGetsAUsableTokenAfterAPageThatHadOne() {
        visitor.get("/secure/show?view=token");
        String token =
                FormsTest.token(visitor.text("/secure/events?views=token&name=x", "Accept", "text/event-stream"));
        assertThat(visitor.post("/secure/signup/bean", "_csrf=" + token).statusCode())
                .isEqualTo(302);
    }

    @Test
    void aTokenInAnEventForANewVisitorIsRefusedWithAdvice() {
        assertThat(visitor.text("/secure/events?views=hello,token&name=x", "Accept", "text/event-stream"))
                .contains("token.foil:1", "Call csrf() in the page that opens the stream");
    }

    @Test
    void eventsHaveRequestScopedContexts() {
        assertThat(visitor.text("/events?views=shop/contexts&name=x&q=7", "Accept", "text/event-stream"))
                .contains("late early 7 7");
    }

    /** Spring 7 puts a space after the field's name, and Spring 6 does not. */
    private static String withoutOptionalSpaces(String events) {
        return events.replace("data: ", "data:");
    }
}
