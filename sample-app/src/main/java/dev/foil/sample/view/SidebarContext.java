package dev.foil.sample.view;

import dev.foil.ContextInterface;
import dev.foil.sample.post.Posts;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Gives the sidebar its data wherever it is inserted, so that no controller has to. */
@Component
class SidebarContext implements ContextInterface {
    private final Posts posts;

    SidebarContext(Posts posts) {
        this.posts = posts;
    }

    @Override
    public boolean accept(String template) {
        return template.endsWith("/partials/sidebar.foil");
    }

    @Override
    public Map<String, ?> provide() {
        return Map.of(
                "topics", posts.topics(), "latest", posts.search("", null, 1).posts());
    }
}
