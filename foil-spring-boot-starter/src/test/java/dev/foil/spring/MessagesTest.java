package dev.foil.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.Engine;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.context.support.StaticMessageSource;

class MessagesTest {
    @TempDir
    Path folder;

    private final List<String> asked = new ArrayList<>();
    private final StaticMessageSource source = new StaticMessageSource() {
        @Override
        protected MessageFormat resolveCode(String code, Locale locale) {
            asked.add(code);
            return super.resolveCode(code, locale);
        }

        @Override
        protected String resolveCodeWithoutArguments(String code, Locale locale) {
            asked.add(code);
            return super.resolveCodeWithoutArguments(code, locale);
        }
    };

    @AfterEach
    void leave() {
        LocaleContextHolder.resetLocaleContext();
    }

    @Test
    void aMessageIsLookedUpOnceARenderAndKeptNoLonger() throws IOException {
        Applications.write(folder.resolve("row.foil"), "<%= msg(\"buy\") %> <%= msg(\"left\", v(\"n\")) %>;");
        Applications.write(
                folder.resolve("page.foil"),
                "<% for (int n : List.of(1, 2, 1)) { %><%= insert(\"row\", map(\"n\", n)) %><% } %>");
        source.addMessages(Map.of("buy", "Buy", "left", "{0} left"), Locale.ENGLISH);
        source.addMessages(Map.of("buy", "Kaufen", "left", "noch {0}"), Locale.GERMAN);

        application().run(context -> {
            Engine engine = context.getBean(Engine.class);
            LocaleContextHolder.setLocale(Locale.ENGLISH);
            assertThat(engine.render("page", Map.of())).isEqualTo("Buy 1 left;Buy 2 left;Buy 1 left;");
            assertThat(asked).containsExactly("buy", "left", "left");

            source.addMessage("buy", Locale.ENGLISH, "Order");
            assertThat(engine.render("page", Map.of())).startsWith("Order 1 left;");
            LocaleContextHolder.setLocale(Locale.GERMAN);
            assertThat(engine.render("page", Map.of())).startsWith("Kaufen noch 1;");
        });
    }

    @Test
    void anArgumentThatChangesIsReadAgain() throws IOException {
        Applications.write(
                folder.resolve("page.foil"),
                "<% var list = new ArrayList<Integer>(); %><%= msg(\"a\", list) %><% list.add(1); %><%= msg(\"a\", list) %>");
        source.addMessage("a", Locale.ENGLISH, "{0}");
        LocaleContextHolder.setLocale(Locale.ENGLISH);

        application()
                .run(context -> assertThat(context.getBean(Engine.class).render("page", Map.of()))
                        .isEqualTo("[][1]"));
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aMissingMessageIsLoggedOnceWithItsFileAndLine(CapturedOutput log) throws IOException {
        Applications.write(folder.resolve("page.foil"), "<%= insert(\"part\") %>");
        Applications.write(folder.resolve("part.foil"), "\n<%= msg(\"absent\") %>");
        LocaleContextHolder.setLocale(Locale.ENGLISH);

        application().run(context -> {
            for (int i = 0; i < 3; i++) {
                assertThat(context.getBean(Engine.class).render("page", Map.of()))
                        .contains("??absent_en??");
            }
        });

        assertThat(log.getAll().lines().filter(line -> line.contains("absent")))
                .singleElement()
                .asString()
                .contains("part.foil:2: There is no message \"absent\" for the locale en");
    }

    @Test
    void oneLookUpServesEveryStringWithSpringsOwnSources() throws IOException {
        Applications.write(
                folder.resolve("page.foil"),
                "<% for (var who : List.of(\"Ann\", \"{0}\", \"\")) { %><%= msg(\"by\", who) %>;<% } %>");
        var common = new Properties() {
            @Override
            public String getProperty(String code) {
                asked.add(code);
                return "by {0}";
            }
        };
        var own = new StaticMessageSource();
        own.setCommonMessages(common);

        application(own).run(context -> {
            asked.clear();
            assertThat(context.getBean(Engine.class).render("page", Map.of())).isEqualTo("by Ann;by {0};by ;");
            assertThat(asked).containsExactly("by");
        });
    }

    @Test
    void aSourceOfTheApplicationSeesTheRealStringsEvenAsAParent() throws IOException {
        Applications.write(folder.resolve("page.foil"), "<%= msg(\"liked\", \"f\") %>, <%= msg(\"liked\", \"m\") %>");
        var choosing = new StaticMessageSource() {
            @Override
            protected String getMessageInternal(String code, Object[] args, Locale locale) {
                return args != null && args.length > 0 && args[0].equals("f") ? "she liked it" : "he liked it";
            }
        };
        var child = new ResourceBundleMessageSource();
        child.setParentMessageSource(choosing);

        for (MessageSource messages : List.of(choosing, child)) {
            application(messages)
                    .run(context -> assertThat(context.getBean(Engine.class).render("page", Map.of()))
                            .isEqualTo("she liked it, he liked it"));
        }
    }

    @Test
    void aMockedSourceThatGivesNullPrintsNothing() throws IOException {
        Applications.write(folder.resolve("page.foil"), "[<%= msg(\"by\", \"Ann\") %>]");
        var mock = (MessageSource) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {MessageSource.class},
                (proxy, method, args) -> method.getDeclaringClass() == Object.class ? method.invoke(this, args) : null);

        application(mock)
                .run(context -> assertThat(context.getBean(Engine.class).render("page", Map.of()))
                        .isEqualTo("[]"));
    }

    @Test
    void everyMessageReadsAsItsSourceWritesIt() throws IOException {
        Applications.write(folder.resolve("page.foil"), """
            <%@ param List<Object[]> calls %><%@ param List<String> results %>\
            <% for (Object[] call : calls) { results.add(msg(call[0], (Object[]) call[1])); } %>""");
        List<String> parts = List.of(
                "{0}",
                "{1}",
                "{2}",
                "{3}",
                "{5}",
                "'{0}'",
                "''",
                " ü ",
                "\0",
                "{4,number,#.0}",
                "{4,choice,0#none|1#one by {0}|1<{4} by {1} and {0}}");
        List<Object> values = List.of("", "Ann", "{1}", "'", "\0\1", "東京", "$1\\", 0, 1, 1234, 1234L);
        var random = new Random(15);
        var own = new StaticMessageSource();
        for (int code = 0; code < 40; code++) {
            own.addMessage(
                    "m" + code,
                    Locale.GERMAN,
                    random.ints(code % 6, 0, parts.size()).mapToObj(parts::get).collect(Collectors.joining()));
        }
        List<Object[]> calls = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int call = 0; call < 3000; call++) {
            String code = "m" + random.nextInt(40);
            Object[] args = random.ints(random.nextInt(6), 0, values.size())
                    .mapToObj(values::get)
                    .toArray();
            if (args.length == 5) {
                args[4] = random.nextInt(3);
            }
            calls.add(new Object[] {code, args});
            expected.add(own.getMessage(code, args, Locale.GERMAN));
        }

        LocaleContextHolder.setLocale(Locale.GERMAN);
        application(own).run(context -> {
            List<String> results = new ArrayList<>();
            context.getBean(Engine.class).render("page", Map.of("calls", calls, "results", results));
            assertThat(results).isEqualTo(expected);
        });
    }

    private ApplicationContextRunner application() {
        return application(source);
    }

    private ApplicationContextRunner application(MessageSource messages) {
        return Applications.plain()
                .withPropertyValues("foil.folders=" + folder)
                .withBean("messageSource", MessageSource.class, () -> messages);
    }
}
