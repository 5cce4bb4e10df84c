package dev.foil.ext;

import static dev.foil.testing.Views.map;
import static dev.foil.testing.Views.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.testing.TemplateCase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class LinksExtensionTest extends TemplateCase {
    private record Shop() implements LinksExtension.Request {
        @Override
        public String scheme() {
            return "https";
        }

        @Override
        public String linkPath(String path) {
            return "/shop" + path;
        }

        @Override
        public String assetPath(String path) {
            return "/shop" + path.replace(".css", "-hash.css");
        }
    }

    private void load(Object... options) {
        engine().loadExtension(new LinksExtension(), map(options));
    }

    private String refusal(Object... options) {
        return messageOf(() -> load(options));
    }

    @Test
    void withoutAHostLinksStartAtTheRoot() {
        load("urls", Map.of("Docs", "manual/v1/", "top", "/"), "assets_url", "/res/");
        prints("link(`a/b/`) + ` ` + link(`/`) + ` ` + link(``) + ` ` + link(null)", "/a/b/ / / /");
        prints(
                "link(`/a`, `docs`) + ` ` + link(``, `docs`) + ` ` + link(`a`, `top`, `https`)",
                "/manual/v1/a /manual/v1 /a");
        prints("asset(`/a.png`)", "/res/a.png");
    }

    @Test
    void theSchemeIsTheCallsThenTheOptionsThenTheRequestsThenHttp() {
        load("host", "zoo.test:8080");
        prints("link(`a`)", "http://zoo.test:8080/a");
        given(LinksExtension.REQUEST, new Shop());
        prints("link(`a`)", "https://zoo.test:8080/shop/a");
        load("host", "zoo.test", "scheme", "false");
        prints("link(`a`)", "//zoo.test/shop/a");
        prints("link(`a`, false, `HTTP`)", "http://zoo.test/shop/a");
    }

    @Test
    void aHostMayBringItsScheme() {
        load("host", "https://Zoo.test/");
        prints("asset(`a.js`)", "https://zoo.test/a.js");
    }

    @Test
    void assetsMayStayOnThePagesOwnHost() {
        load("host", "zoo.test", "assets_host", false);
        prints("asset(`a.js`)", "/a.js");
    }

    @Test
    void valuesServeAsArguments() {
        load("host", "zoo.test", "urls", Map.of("animals", "/all"));
        given("id", 7, "base", "animals", "scheme", false, "name", Optional.of("a&b"));
        prints("link(v(`id`), v(`base`), v(`scheme`))", "//zoo.test/all/7");
        prints("link(Html.of(`?a&amp;b`))", "http://zoo.test/?a&amp;b");
        prints("link(e(`name`), v(`absent`), v(`absent`))", "http://zoo.test/a&amp;b");
    }

    @Test
    void queryAndFragmentFollowTheFinalPath() {
        load();
        given(LinksExtension.REQUEST, new Shop());
        prints("asset(`a.css?from=b.css#top`)", "/shop/a-hash.css?from=b.css#top");
        prints("link(`?page=2`)", "/shop/?page=2");
    }

    @Test
    void whatAUrlCannotHoldIsEncodedOnce() {
        load();
        prints("link(`a b/c%20d/100%`)", "/a%20b/c%20d/100%25");
    }

    @Test
    void aLiteralUrlPassesUnchanged() {
        load("host", "zoo.test");
        prints("asset(`//cdn.test/a.js`) + ` ` + link(`mailto:a@zoo.test`)", "//cdn.test/a.js mailto:a@zoo.test");
    }

    @Test
    void dataNeverLeadsToAnotherHost() {
        load();
        views.with("page", "<%= trusted(link(v(\"x\"))) %> <%= trusted(asset(v(\"x\").toString())) %>");
        List<String> pieces =
                List.of("/", "//", "\\", "\t", "\n", " ", ".", "..", "https:", "other.test", "@", "?", "%2f");
        Random random = new Random(11);
        for (int i = 0; i < 2000; i++) {
            StringBuilder path = new StringBuilder();
            random.ints(1 + random.nextInt(5), 0, pieces.size()).forEach(piece -> path.append(pieces.get(piece)));
            assertThat(engine().render("page", map("x", path.toString())).split(" ", -1))
                    .as("%s", path)
                    .hasSize(2)
                    .allMatch(url -> url.matches("/(?!/)[^\\\\\\s]*"));
        }
    }

    @Test
    void cacheBustingStampsTheChosenKindsOfFile() throws IOException {
        Path folder = stamped("a.css", "b.JS", "c d.png", "e.txt");
        String all =
                "w(list(asset(`a.css?x#y`), asset(`b.JS`), asset(`c%20d.png`), asset(`e.txt`), asset(`gone.css`)), `%s `)";
        load("assets_path", folder, "cache_bust", true);
        prints(all, "/a.5000.css?x#y /b.5000.JS /c%20d.5000.png /e.txt /gone.css ");
        load("assets_path", "file:" + folder, "cache_bust", "images, .txt", "assets_url", "r");
        prints(all, "/r/a.css?x#y /r/b.JS /r/c%20d.5000.png /r/e.5000.txt /r/gone.css ");
    }

    @Test
    void cacheBustingNeverLooksOutsideItsFolder() throws IOException {
        Path folder = stamped("a.css", "../outside.css");
        load("assets_path", folder, "cache_bust", List.of("css"));
        for (String path : List.of(
                "../outside.css",
                "%2e%2e/outside.css",
                "..%2Foutside.css",
                "../public/a.css",
                "%2F" + folder.resolve("a.css"),
                "%00.css")) {
            given("path", path);
            assertThat(render("asset(v(`path`))")).doesNotContain(".5000.");
        }
    }

    @Test
    void aBadOptionIsNamed() {
        assertThat(refusal("hots", "x")).contains("'hots'", "host");
        assertThat(refusal("host", 5)).contains("'host'");
        assertThat(refusal("host", "auto")).contains("'host'");
        assertThat(refusal("assets_host", "cdn.test/path")).contains("'assets_host'");
        assertThat(refusal("scheme", "ftp")).contains("'scheme'", "'ftp'");
        assertThat(refusal("urls", List.of("a"))).contains("'urls'");
        assertThat(refusal("urls", Map.of("a", "https://x.test"))).contains("'urls.a'");
        assertThat(refusal("assets_url", true)).contains("'assets_url'");
        assertThat(refusal("assets_path", "classpath:/static")).contains("'assets_path'");
        assertThat(refusal("cache_bust", 1)).contains("'cache_bust'");
        assertThat(refusal("cache_bust", true)).contains("needs 'assets_path'");
    }

    @Test
    void aBadArgumentIsNamed() {
        load("urls", Map.of("docs", "/d"));
        fails("link(`a`, `dosc`)", "'dosc'", "[docs]");
        fails("asset(`a`, `ftp`)", "asset()", "'ftp'");
    }

    private Path stamped(String... names) throws IOException {
        Path folder = views.folder().resolveSibling("public");
        for (String name : names) {
            views.withFile("../public/" + name, new byte[0]);
            Files.setLastModifiedTime(folder.resolve(name), FileTime.from(5000, TimeUnit.SECONDS));
        }
        return folder;
    }
}
