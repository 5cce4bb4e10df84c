package dev.foil.original;

import static dev.foil.testing.Views.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.testing.TemplateCase;
import org.junit.jupiter.api.Test;

/** What PHP Foil's page on the alias shows. */
class AliasPageTest extends TemplateCase {
    @Test
    void theAliasReachesVariablesAndFunctions() {
        views.builder().alias("T");
        engine().registerFunction("two", args -> 2);
        given("one", 1);
        prints("<%= T.v(`one`) %><%= T.two() %><%= this.two() %>", "122");
    }

    @Test
    void theAliasMayBeTheLibrarysOwnName() {
        views.builder().alias("Foil");
        prints("Foil.v(`gone`, 3)", "3");
    }

    @Test
    void theAliasMustBeAValidName() {
        assertThat(messageOf(() -> views.builder().alias("my-T").build())).contains("my-T");
    }
}
