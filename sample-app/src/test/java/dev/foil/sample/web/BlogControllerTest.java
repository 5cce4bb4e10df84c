package dev.foil.sample.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.BDDMockito.given;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import dev.foil.Engine;
import dev.foil.sample.post.Page;
import dev.foil.sample.post.Post;
import dev.foil.sample.post.Posts;
import dev.foil.sample.post.Topic;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Import;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.RequestBuilder;

/** The public pages without a database. The slice finds Foil's views, the context and the extension by itself. */
@WebMvcTest(BlogController.class)
@Import(SecurityConfiguration.class)
class BlogControllerTest {
    private static final Post POST = new Post(
            1,
            "fish",
            "Fish & <b>chips</b>",
            "A \"short\" summary",
            "<i>",
            "*Crisp* <script>alert(1)</script> [link](javascript:alert(1)) " + "word ".repeat(450),
            Topic.SAFETY,
            LocalDate.of(2026, 3, 9),
            false);

    @Autowired
    private MockMvc mvc;

    @Autowired
    private Engine engine;

    @MockitoBean
    private Posts posts;

    @BeforeEach
    void onePost() {
        given(posts.search(any(), any(), anyInt())).willAnswer(call -> new Page(List.of(POST), call.getArgument(2), 9));
        given(posts.topics()).willReturn(List.of(new Posts.TopicCount(Topic.SAFETY, 9)));
        given(posts.published("fish")).willReturn(Optional.of(POST));
    }

    @Test
    void everyTemplateCompiles() {
        assertThatNoException().isThrownBy(engine::check);
    }

    @Test
    void everyMessageIsTranslated() throws Exception {
        assertThat(PropertiesLoaderUtils.loadAllProperties("messages_de.properties")
                        .keySet())
                .isEqualTo(PropertiesLoaderUtils.loadAllProperties("messages.properties")
                        .keySet());
    }

    @ParameterizedTest
    @CsvSource({"/, Posts", "/topics/safety, Posts", "/posts/fish, Posts", "/about, About"})
    void theMenuMarksTheCurrentPage(String path, String entry) throws Exception {
        assertThat(page(get(path)).select(".menu [aria-current=page]").eachText())
                .containsExactly(entry);
    }

    @Test
    void theSidebarGetsItsDataFromTheContext() throws Exception {
        Document page = page(get("/topics/safety"));

        assertThat(page.select(".topics [aria-current=page]").text()).isEqualTo("Safety 9");
        assertThat(page.select(".latest a").attr("href")).isEqualTo("/posts/fish");
    }

    @Test
    void aPostIsMarkdownButCannotBringMarkupOfItsOwn() throws Exception {
        Document page = page(get("/posts/fish"));

        assertThat(page.title()).isEqualTo("Fish & <b>chips</b> · Foil Notes");
        assertThat(page.select("meta[name=description]").attr("content")).isEqualTo(POST.summary());
        assertThat(page.select(".prose em").text()).isEqualTo("Crisp");
        assertThat(page.select(".prose").text()).contains("<script>alert(1)</script>");
        assertThat(page.select("script, b, i, [href^=javascript]")).isEmpty();
    }

    @Test
    void searchMarksTheMatchAndKeepsTheQueryInThePager() throws Exception {
        Document page = page(get("/").param("q", "& <B>").param("page", "2"));

        assertThat(page.select("[name=q]").val()).isEqualTo("& <B>");
        assertThat(page.select(".card h2").text()).isEqualTo(POST.title());
        assertThat(page.select(".card mark").eachText()).containsExactly("& <b>");
        assertThat(page.select(".pager [aria-current=page]").text()).isEqualTo("2");
        assertThat(page.select(".pager [rel=next]").attr("href")).isEqualTo("?q=%26%20%3CB%3E&page=3");
    }

    @Test
    void htmxGetsOnlyTheResults() throws Exception {
        Document fragment = page(get("/").header("HX-Request", true));

        assertThat(fragment.body().children().eachAttr("id")).containsExactly("count", "found");
        assertThat(fragment.body().children()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "en-GB, en, 'Safety March 9, 2026 3 min read'",
        "de-AT, de, Sicherheit 9. März 2026 3 Min. Lesezeit",
        "fr, en, 'Safety March 9, 2026 3 min read'"
    })
    void wordsAndDatesFollowTheBrowsersLanguage(String asked, String served, String meta) throws Exception {
        Document page = page(get("/posts/fish").header("Accept-Language", asked));

        assertThat(page.select("html").attr("lang")).isEqualTo(served);
        assertThat(page.select(".post .meta").text()).isEqualTo(meta);
    }

    @ParameterizedTest
    @CsvSource({"de, Über dieses Blog", "fr, About this blog", "../x, About this blog"})
    void theAboutPageHasATemplateForEachLanguage(String language, String heading) throws Exception {
        assertThat(page(get("/about").param("lang", language)).select("h1").text())
                .isEqualTo(heading);
    }

    private Document page(RequestBuilder request) throws Exception {
        return Jsoup.parse(mvc.perform(request)
                .andExpect(status().isOk())
                .andReturn()
                .getResponse()
                .getContentAsString());
    }
}
