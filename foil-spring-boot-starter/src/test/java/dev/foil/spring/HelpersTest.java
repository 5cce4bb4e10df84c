package dev.foil.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.foil.Engine;
import dev.foil.FoilException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;

class HelpersTest {
    private static final Map<String, ?> DATA = Map.of(
            "order",
            new Order(1234.5, LocalDate.of(2026, 3, 4), null, List.of("a", "b"), DayOfWeek.MONDAY, true),
            "code",
            "greeting",
            // As Spring MVC's is, this result is set to create what a path lacks.
            BindingResult.MODEL_KEY_PREFIX + "growing",
            new BeanPropertyBindingResult(new Order(0, null, null, null, null, false), "growing", true, 256));

    @TempDir
    Path folder;

    public record Order(
            @NumberFormat(pattern = "#,##0.00") double total,
            @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) LocalDate day,
            Address address,
            List<String> tags,
            DayOfWeek delivery,
            boolean gift) {}

    public record Address(String city) {}

    @BeforeEach
    void beInGermany() {
        LocaleContextHolder.setLocale(Locale.GERMANY);
        LocaleContextHolder.setTimeZone(TimeZone.getTimeZone("Europe/Berlin"));
    }

    @AfterEach
    void leave() {
        LocaleContextHolder.resetLocaleContext();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            msg(v("code"), v("order.total"))                              | Grüß dich 1.234,5
            msg("greeting", v("absent")) + "."                            | Grüß dich .
            msgHtml("bold", "<i>", 1234)                                  | <b>&lt;i&gt;</b> 1.234
            msgHtml("bold", Html.of("<hr>"), ee("&"))                     | <b><hr></b> &amp;
            msgHtml("<absent>")                                           | ??&lt;absent&gt;_de_DE??
            asset("../up.css")                                            | /../up.css
            field("growing.address.city").value().isEmpty()               | true
            field("growing.tags[0]").value().isEmpty()                    | true
            format(v("order.total"), "#,##0.00")                          | 1.234,50
            format(new BigDecimal("12345678901234567890.5"))              | 12.345.678.901.234.567.890,5
            format(1234.6, "integer")                                     | 1.235
            format(0.25, "percent")                                       | 25\u00a0%
            format(3, "currency")                                         | 3,00\u00a0€
            format(v("order.day"))                                        | 04.03.2026
            format(v("order.day"), "long")                                | 4. März 2026
            format(LocalTime.of(9, 5), "short")                           | 09:05
            format(LocalDateTime.of(2026, 3, 4, 9, 5), "long").contains("MEZ") | true
            format(Instant.EPOCH, "HH:mm")                                | 01:00
            format(new Date(0), "HH:mm")                                  | 01:00
            format(Instant.EPOCH.atOffset(ZoneOffset.UTC), "HH:mm")       | 00:00
            format(java.sql.Date.valueOf("2026-03-04"))                   | 04.03.2026
            format(YearMonth.of(2026, 3), "MMMM")                         | März
            format(Optional.of(1000))                                     | 1.000
            format(v("absent")) + format(null, "short") + format("text")  | text
            field("order.total").value()                                  | 1.234,50
            field("order.day").value()                                    | 2026-03-04
            field("order.address.city").value().isEmpty()                 | true
            field("order.tags[5]").value().isEmpty()                      | true
            field("order.tags[1]").name() + field("order.tags[1]").id()   | tags[1]tags1
            field("order.tags").has("b") && !field("order.tags").has("c") | true
            field("order.delivery").has(DayOfWeek.MONDAY)                 | true
            field("order.gift").has(true)                                 | true
            """)
    void prints(String expression, String output) throws IOException {
        assertThat(render(expression)).isEqualTo(output);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            msg(v("absent"))                 | msg() needs a code
            format("text", "0.0")            | it is not a number, date or time
            format(v("order.day"), "HH:mm")  | cannot write a LocalDate as "HH:mm"
            format(1, "curency")             | integer, percent and currency
            msg("due", LocalDate.EPOCH)      | "due" does not fit its arguments
            format(1, "0.0.0")               | as "0.0.0"
            field("from.email")              | no form object "from"
            field("order.totl")              | cannot read "totl" of the form "order"
            bean(Clock.class)                | bean() cannot give a Clock
            """)
    void refuses(String expression, String message) {
        assertThatThrownBy(() -> render(expression))
                .isInstanceOf(FoilException.class)
                .hasMessageContainingAll("page.foil:1", message);
    }

    private String render(String expression) throws IOException {
        Path file = Files.writeString(folder.resolve("page.foil"), "<%= " + expression + " %>");
        return Server.standard().bean(Engine.class).renderTemplate(file, DATA);
    }
}
