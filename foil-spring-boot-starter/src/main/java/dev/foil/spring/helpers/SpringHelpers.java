package dev.foil.spring.helpers;

import dev.foil.Html;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/**
 * The methods that every template has in a Spring application. A {@link dev.foil.Value} serves as any {@code Object}
 * argument. The locale is the request's or, outside a view, that of {@code LocaleContextHolder}. Only Foil implements
 * this interface.
 */
public interface SpringHelpers {
    /**
     * A message from the {@code MessageSource}, as data. An unknown code gives {@code ??code_locale??} and a warning in
     * the log, or an error under {@code foil.strict-variables=fail}.
     *
     * @param code a code or a {@code MessageSourceResolvable}
     */
    String msg(Object code, @Nullable Object... args);

    /** A message that holds markup. Its arguments are escaped, unless they are {@link Html}. */
    Html msgHtml(Object code, @Nullable Object... args);

    /** A number, date or time as the locale writes it. Null gives an empty string. */
    String format(@Nullable Object value);

    /**
     * A number, date or time in a pattern of {@link java.text.DecimalFormat} or {@link
     * java.time.format.DateTimeFormatter}, or in a style: {@code integer}, {@code percent} and {@code currency} for
     * numbers; {@code short}, {@code medium}, {@code long} and {@code full} for dates and times.
     */
    String format(@Nullable Object value, Object pattern);

    /** The hidden field that Spring Security wants in a POST form, or nothing if it wants none. */
    Html csrf();

    /** The hidden field for a form with this method. A GET form gets none. */
    Html csrf(Object method);

    /** The current request, or null outside one. */
    @Nullable
    HttpServletRequest request();

    /** The application's one bean of a type. */
    <T> T bean(Class<T> type);

    /**
     * A form's field, such as {@code "form.email"}. The form's name alone has the errors that concern no one field, and
     * {@code "form.*"} has all errors.
     */
    Field field(Object path);
}
