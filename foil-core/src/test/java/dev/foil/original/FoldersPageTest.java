package dev.foil.original;

import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.testing.TemplateCase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What PHP Foil's page on folders shows. */
class FoldersPageTest extends TemplateCase {
    @BeforeEach
    void files() {
        views.with("card", "views")
                .with("../a/skin/card", "a")
                .with("../b/skin/card", "b")
                .with("../b/skin/extra", "extra");
    }

    private String folder(String name) {
        return views.folder().resolveSibling(name).toString();
    }

    private String page(String name) {
        return engine().render(name, data);
    }

    @Test
    void aNameGetsTheExtensionAndMayHaveASubfolder() {
        views.with("news/today", "today");
        assertThat(page("card") + " " + page("news/today")).isEqualTo("views today");
    }

    @Test
    void anAddedFolderIsSearchedLast() {
        engine().addFolder(folder("b/skin"));
        assertThat(page("card") + " " + page("extra")).isEqualTo("views extra");
    }

    @Test
    void setFoldersReplacesAll() {
        engine().setFolders(List.of(folder("a/skin")));
        assertThat(page("card")).isEqualTo("a");
    }

    @Test
    void anIdTargetsOneFolder() {
        views.builder().folder("first", folder("a/skin"));
        engine().addFolder(folder("b/skin"), "second");
        assertThat(page("first::card") + page("second::card")).isEqualTo("ab");
    }

    @Test
    void idsWorkWhereverANameDoes() {
        engine().addFolder(folder("b/skin"), "second");
        prints("insert(`second::card`)", "b");
        prints("<% layout(`second::card`) %>", "b");
    }

    @Test
    void finderInUpdatesKnownIdsInPlaceAndAddsTheOthers() {
        engine().setFolders(Map.of("x", folder("views"))).addFolder(folder("b/skin"), "y");
        engine().finder().in(Map.of("z", folder("views"), "x", folder("a/skin")), false);
        assertThat(engine().finder().dirs().keySet()).containsExactly("x", "y", "z");
        assertThat(page("card")).isEqualTo("a");
    }

    @Test
    void finderInWithResetIsSetFolders() {
        engine().finder().in(Map.of("only", folder("b/skin")), true);
        assertThat(engine().finder().dirs()).containsOnlyKeys("only");
        assertThat(page("card")).isEqualTo("b");
    }

    @Test
    void dirsAndSetFoldersChangeTheOrder() {
        engine().addFolder(folder("a/skin"));
        List<String> locations = new ArrayList<>(engine().finder().dirs().values());
        Collections.reverse(locations);
        engine().setFolders(locations);
        assertThat(page("card")).isEqualTo("a");
    }

    @Test
    void theAutomaticIdIsTheLastTwoSegments() {
        engine().addFolder(folder("b/skin"));
        assertThat(page("b.skin::card")).isEqualTo("b");
    }

    @Test
    void foldersWithTheSameAutomaticIdShareIt() {
        views.with("../c/b/skin/other", "other");
        engine().addFolder(folder("b/skin")).addFolder(folder("c/b/skin"));
        assertThat(page("b.skin::card") + " " + page("b.skin::other")).isEqualTo("b other");
    }
}
