package dev.foil.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.spring.shop.Mailer;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

class PathsTest {
    private static final String HASHED = "/css/site-[0-9a-f]{32}\\.css";

    private final Visitor standard = Server.standard().visitor();
    private final Visitor prefixed = Server.prefixed().visitor();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /path/A/b/                 | path/a/b
            /path/caf%C3%A9+x%20y      | path/café+x y
            /path/a;v=1/b?c=d          | path/a/b
            /path/100%2525             | path/100%25
            """)
    void uriIsTheSameUnderEveryMapping(String path, String seen) {
        assertThat(standard.text(path)).isEqualTo(seen);
        assertThat(prefixed.text("/shop/app" + path)).isEqualTo(seen);
    }

    @Test
    void aContextPathAloneIsLeftOutOfUriAndPutIntoLinks() {
        try (Server server = Server.start(
                "server.servlet.context-path=/shop",
                "foil.uri.home=path",
                "foil.check=false",
                "foil.content-type=text/plain",
                "foil.view-names=path,links,error/*")) {
            Visitor visitor = server.visitor();
            assertThat(visitor.text("/shop/path/a")).isEqualTo("a");
            assertThat(visitor.text("/shop/path")).isEqualTo("/");
            assertThat(visitor.text("/shop/show?view=links")).startsWith("/shop/posts /shop/css/site.css ");
            assertThat(visitor.text("/shop/none")).startsWith("not found: none /shop/ ");

            assertThat(Visitor.contentType(visitor.get("/shop/path"))).isEqualTo("text/plain;charset=UTF-8");
            assertThat(visitor.text("/shop/show?view=moved")).isEqualTo("<p>Thymeleaf has it</p>");
        }
    }

    @Test
    void aForwardKeepsThePathAskedFor() {
        assertThat(standard.text("/show?view=forward:/path/x")).isEqualTo("show");
        assertThat(prefixed.text("/shop/app/show?view=forward:/app/path/x")).isEqualTo("show");
    }

    @Test
    void linksHaveBothPrefixesAndAssetsTheirVersions() {
        String[] links = prefixed.text("/shop/app/show?view=links").split(" ");
        assertThat(links[0]).isEqualTo("/shop/app/posts");
        assertThat(links[1]).matches("/shop/app" + HASHED);
        assertThat(links[2]).isEqualTo("/shop/app/css/none.css");
        assertThat(links[3]).startsWith("/shop/app/webjars/htmx-ext-sse/2.2.2/sse");
        assertThat(prefixed.text(links[1])).isEqualTo("body { margin: 0 }");
        assertThat(prefixed.get(links[3]).statusCode()).isEqualTo(200);
    }

    @Test
    void webJarsGetTheirVersionWithoutAnySetting() {
        assertThat(standard.text("/show?view=links"))
                .isEqualTo("/posts /css/site.css /css/none.css /webjars/htmx-ext-sse/2.2.2/sse.js");
    }

    @Test
    void errorPagesHaveThePrefixesToo() {
        assertThat(prefixed.text("/shop/app/none")).matches("not found: none /shop/app/ /shop/app" + HASHED);
    }

    @Test
    void aProxysPrefixIsInLinksButNotInUri() {
        String[] proxy = {"X-Forwarded-Prefix", "/outer"};
        assertThat(prefixed.text("/shop/app/path/a", proxy)).isEqualTo("path/a");
        assertThat(prefixed.text("/shop/app/show?view=forward:/app/path/x", proxy))
                .isEqualTo("show");
        assertThat(prefixed.text("/shop/app/show?view=links", proxy)).startsWith("/outer/app/posts ");
        assertThat(prefixed.text("/shop/app/none", proxy)).startsWith("not found: none /outer/app/ ");
    }

    @Test
    void theEngineKnowsTheRequestWhenAHandlerCallsIt() {
        assertThat(prefixed.text("/shop/app/mail")).isEqualTo("Hello Ada|/shop/app/orders||false|mail");
    }

    @Test
    void mailNeedsNoRequest() {
        LocaleContextHolder.setLocale(Locale.GERMAN);
        try {
            assertThat(Server.prefixed().bean(Mailer.class).compose("Ada"))
                    .isEqualTo("Grüß dich Ada|/shop/app/orders||true|/");
        } finally {
            LocaleContextHolder.resetLocaleContext();
        }
    }

    @Test
    void aBackgroundTaskIgnoresARequestThatIsOver() {
        var inherited = new ServletRequestAttributes(new MockHttpServletRequest("GET", "/earlier"));
        inherited.requestCompleted();
        RequestContextHolder.setRequestAttributes(inherited);
        try {
            assertThat(Server.prefixed().bean(Mailer.class).compose("Ada")).endsWith("|/shop/app/orders||true|/");
        } finally {
            RequestContextHolder.resetRequestAttributes();
        }
    }
}
