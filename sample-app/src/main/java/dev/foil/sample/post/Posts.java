package dev.foil.sample.post;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The posts in the database. Writing a slug that is taken throws Spring's {@code DuplicateKeyException}. */
@Repository
public class Posts {
    private static final String MATCHING = """
            from post
            where not draft
              and (:topic is null or topic = :topic)
              and locate(lower(:text), lower(concat_ws(' ', title, summary, body))) > 0
            """;

    private final JdbcClient jdbc;

    Posts(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** How many published posts a topic has. */
    public record TopicCount(Topic topic, int count) {}

    /** The published posts that contain a text, newest first, of one topic or of all. */
    public Page search(String text, @Nullable Topic topic, int page) {
        List<Post> posts = jdbc.sql("select * " + MATCHING + "order by date desc, id desc limit :size offset :skip")
                .param("text", text)
                .param("topic", nameOf(topic))
                .param("size", Page.SIZE)
                .param("skip", Math.max(0, page - 1L) * Page.SIZE)
                .query(Post.class)
                .list();
        return new Page(posts, page, count(text, topic));
    }

    /** Every topic, also one without posts. */
    public List<TopicCount> topics() {
        return Arrays.stream(Topic.values())
                .map(topic -> new TopicCount(topic, count("", topic)))
                .toList();
    }

    /** Every post, drafts too. */
    public List<Post> all() {
        return jdbc.sql("select * from post order by date desc, id desc")
                .query(Post.class)
                .list();
    }

    /** The post at an address, unless it is a draft. */
    public Optional<Post> published(String slug) {
        return jdbc.sql("select * from post where slug = ? and not draft")
                .param(slug)
                .query(Post.class)
                .optional();
    }

    /** The post with an id, draft or not. */
    public Optional<Post> find(long id) {
        return jdbc.sql("select * from post where id = ?")
                .param(id)
                .query(Post.class)
                .optional();
    }

    /** Stores a new post. */
    public void create(PostForm form) {
        bind(form, """
                insert into post (slug, title, summary, snippet, body, topic, date, draft)
                values (:slug, :title, :summary, :snippet, :body, :topic, :date, :draft)
                """).update();
    }

    /** Overwrites a post. */
    public void update(long id, PostForm form) {
        bind(form, """
                update post
                set slug = :slug, title = :title, summary = :summary, snippet = :snippet,
                    body = :body, topic = :topic, date = :date, draft = :draft
                where id = :id
                """).param("id", id).update();
    }

    /** Removes a post for good. */
    public void delete(long id) {
        jdbc.sql("delete from post where id = ?").param(id).update();
    }

    private int count(String text, @Nullable Topic topic) {
        return jdbc.sql("select count(*) " + MATCHING)
                .param("text", text)
                .param("topic", nameOf(topic))
                .query(Integer.class)
                .single();
    }

    private JdbcClient.StatementSpec bind(PostForm form, String sql) {
        return jdbc.sql(sql)
                .param("slug", form.slug())
                .param("title", form.title())
                .param("summary", form.summary())
                .param("snippet", form.snippet())
                .param("body", form.body())
                .param("topic", form.topic().name())
                .param("date", form.date())
                .param("draft", form.draft());
    }

    private static @Nullable String nameOf(@Nullable Topic topic) {
        return topic == null ? null : topic.name();
    }
}
