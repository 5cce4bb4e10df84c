package dev.foil;

import dev.foil.internal.runtime.escape.JsonWriter;
import dev.foil.internal.runtime.helper.ArrayHelpers;
import dev.foil.internal.runtime.helper.HtmlTags;
import dev.foil.internal.runtime.render.Arguments;
import dev.foil.internal.runtime.render.Containers;
import dev.foil.internal.runtime.render.DataHelpers;
import dev.foil.internal.runtime.render.FileCalls;
import dev.foil.internal.runtime.render.Filters;
import dev.foil.internal.runtime.render.Frame;
import dev.foil.internal.runtime.render.OwnKinds;
import dev.foil.internal.runtime.value.Printable;
import dev.foil.internal.runtime.value.ValueKind;
import dev.foil.internal.runtime.value.Values;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The helpers that a template can call. Every template is a subclass, so {@code v("x")} and {@code this.v("x")} are the
 * same call. To add helpers of your own, extend this class and pass it to {@link Foil.Builder#templateClass}.
 *
 * <p>A name or path is a string or a {@link Value}. Filters are a string such as {@code "first|e"} or a list, and can
 * also follow the path: {@code "items|first|e"}. A fallback stands in for a missing or null variable.
 */
@SuppressWarnings("overloads") // NoFallback settles the one call that could be ambiguous.
public abstract class Template {
    /** For subclasses. The engine makes one instance each time that a file runs. */
    protected Template() {}

    // Reading variables

    /** The variable at a path such as {@code "user.roles.0"}, escaped for its place when it is printed. */
    public final Value v(Object path) {
        return DataHelpers.read(frame(), ValueKind.DATA, path);
    }

    /** With a fallback and filters. */
    public final Value v(Object path, @Nullable Object fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.DATA, path, fallback, filters);
    }

    /** With a fallback that is computed only when needed. */
    public final Value v(Object path, @Nullable Supplier<?> fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.DATA, path, fallback, filters);
    }

    /** With the markup that a lambda prints as the fallback. */
    public final Value v(Object path, @Nullable Runnable fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.DATA, path, fallback, filters);
    }

    /** With filters and {@code null} for a fallback. */
    public final Value v(Object path, @Nullable NoFallback fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.DATA, path, fallback, filters);
    }

    /** The variable at a path, printed as it is wherever it stands. */
    public final Value raw(Object path) {
        return DataHelpers.read(frame(), ValueKind.RAW, path);
    }

    /** With a fallback and filters. */
    public final Value raw(Object path, @Nullable Object fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.RAW, path, fallback, filters);
    }

    /** With a fallback that is computed only when needed. */
    public final Value raw(Object path, @Nullable Supplier<?> fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.RAW, path, fallback, filters);
    }

    /** With the markup that a lambda prints as the fallback. */
    public final Value raw(Object path, @Nullable Runnable fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.RAW, path, fallback, filters);
    }

    /** With filters and {@code null} for a fallback. */
    public final Value raw(Object path, @Nullable NoFallback fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.RAW, path, fallback, filters);
    }

    /** The variable at a path, HTML-escaped even with autoescape off. */
    public final Value e(Object path) {
        return DataHelpers.read(frame(), ValueKind.HTML, path);
    }

    /** With a fallback and filters. */
    public final Value e(Object path, @Nullable Object fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.HTML, path, fallback, filters);
    }

    /** With a fallback that is computed only when needed. */
    public final Value e(Object path, @Nullable Supplier<?> fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.HTML, path, fallback, filters);
    }

    /** With the markup that a lambda prints as the fallback. */
    public final Value e(Object path, @Nullable Runnable fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.HTML, path, fallback, filters);
    }

    /** With filters and {@code null} for a fallback. */
    public final Value e(Object path, @Nullable NoFallback fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.HTML, path, fallback, filters);
    }

    /** The variable at a path, escaped for a JavaScript string. */
    public final Value eJs(Object path) {
        return DataHelpers.read(frame(), ValueKind.JS, path);
    }

    /** With a fallback and filters. */
    public final Value eJs(Object path, @Nullable Object fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.JS, path, fallback, filters);
    }

    /** With a fallback that is computed only when needed. */
    public final Value eJs(Object path, @Nullable Supplier<?> fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.JS, path, fallback, filters);
    }

    /** With the markup that a lambda prints as the fallback. */
    public final Value eJs(Object path, @Nullable Runnable fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.JS, path, fallback, filters);
    }

    /** With filters and {@code null} for a fallback. */
    public final Value eJs(Object path, @Nullable NoFallback fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.JS, path, fallback, filters);
    }

    /** The variable at a path, escaped for a CSS string. */
    public final Value eCss(Object path) {
        return DataHelpers.read(frame(), ValueKind.CSS, path);
    }

    /** With a fallback and filters. */
    public final Value eCss(Object path, @Nullable Object fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.CSS, path, fallback, filters);
    }

    /** With a fallback that is computed only when needed. */
    public final Value eCss(Object path, @Nullable Supplier<?> fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.CSS, path, fallback, filters);
    }

    /** With the markup that a lambda prints as the fallback. */
    public final Value eCss(Object path, @Nullable Runnable fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.CSS, path, fallback, filters);
    }

    /** With filters and {@code null} for a fallback. */
    public final Value eCss(Object path, @Nullable NoFallback fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.CSS, path, fallback, filters);
    }

    /** The variable at a path, escaped for a quoted attribute. */
    public final Value eAttr(Object path) {
        return DataHelpers.read(frame(), ValueKind.ATTR, path);
    }

    /** With a fallback and filters. */
    public final Value eAttr(Object path, @Nullable Object fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.ATTR, path, fallback, filters);
    }

    /** With a fallback that is computed only when needed. */
    public final Value eAttr(Object path, @Nullable Supplier<?> fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.ATTR, path, fallback, filters);
    }

    /** With the markup that a lambda prints as the fallback. */
    public final Value eAttr(Object path, @Nullable Runnable fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.ATTR, path, fallback, filters);
    }

    /** With filters and {@code null} for a fallback. */
    public final Value eAttr(Object path, @Nullable NoFallback fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.ATTR, path, fallback, filters);
    }

    /** The variable at a path with its HTML entities decoded, printed as it is. */
    public final Value d(Object path) {
        return DataHelpers.read(frame(), ValueKind.DECODED, path);
    }

    /** With a fallback and filters. */
    public final Value d(Object path, @Nullable Object fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.DECODED, path, fallback, filters);
    }

    /** With a fallback that is computed only when needed. */
    public final Value d(Object path, @Nullable Supplier<?> fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.DECODED, path, fallback, filters);
    }

    /** With the markup that a lambda prints as the fallback. */
    public final Value d(Object path, @Nullable Runnable fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.DECODED, path, fallback, filters);
    }

    /** With filters and {@code null} for a fallback. */
    public final Value d(Object path, @Nullable NoFallback fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.DECODED, path, fallback, filters);
    }

    /** The variable at a path as items to loop over: none if it is empty, one if it is a single value. */
    public final Value a(Object path) {
        return DataHelpers.read(frame(), ValueKind.DATA, path).asItems();
    }

    /** With a fallback and filters. */
    public final Value a(Object path, @Nullable Object fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.DATA, path, fallback, filters)
                .asItems();
    }

    /** With a fallback that is computed only when needed. */
    public final Value a(Object path, @Nullable Supplier<?> fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.DATA, path, fallback, filters)
                .asItems();
    }

    /** With the markup that a lambda prints as the fallback. */
    public final Value a(Object path, @Nullable Runnable fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.DATA, path, fallback, filters)
                .asItems();
    }

    /** With filters and {@code null} for a fallback. */
    public final Value a(Object path, @Nullable NoFallback fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.DATA, path, fallback, filters)
                .asItems();
    }

    /** Like {@link #a(Object)}, with items that are printed as they are. */
    public final Value araw(Object path) {
        return DataHelpers.read(frame(), ValueKind.RAW, path).asItems();
    }

    /** With a fallback and filters. */
    public final Value araw(Object path, @Nullable Object fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.RAW, path, fallback, filters).asItems();
    }

    /** With a fallback that is computed only when needed. */
    public final Value araw(Object path, @Nullable Supplier<?> fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.RAW, path, fallback, filters).asItems();
    }

    /** With the markup that a lambda prints as the fallback. */
    public final Value araw(Object path, @Nullable Runnable fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.RAW, path, fallback, filters).asItems();
    }

    /** With filters and {@code null} for a fallback. */
    public final Value araw(Object path, @Nullable NoFallback fallback, @Nullable Object... filters) {
        return DataHelpers.read(frame(), ValueKind.RAW, path, fallback, filters).asItems();
    }

    /** Nothing if the variable at a path has content. The other forms give their fallback when it is empty. */
    public final Value ifnot(Object path) {
        return DataHelpers.ifNot(frame(), path, null, null);
    }

    /** The fallback if the variable is empty. A string literal counts as markup. */
    public final Value ifnot(Object path, @Nullable Object fallback, @Nullable Object... filters) {
        return DataHelpers.ifNot(frame(), path, fallback, filters);
    }

    /** With a fallback that is computed only when needed. */
    public final Value ifnot(Object path, @Nullable Supplier<?> fallback, @Nullable Object... filters) {
        return DataHelpers.ifNot(frame(), path, fallback, filters);
    }

    /** With the markup that a lambda prints as the fallback. */
    public final Value ifnot(Object path, @Nullable Runnable fallback, @Nullable Object... filters) {
        return DataHelpers.ifNot(frame(), path, fallback, filters);
    }

    /** With filters and {@code null} for a fallback. */
    public final Value ifnot(Object path, @Nullable NoFallback fallback, @Nullable Object... filters) {
        return DataHelpers.ifNot(frame(), path, fallback, filters);
    }

    // Working on values

    /** A value, HTML-escaped. Markup is left alone. */
    public final Value escape(@Nullable Object value) {
        return frame().value(value).withKind(ValueKind.HTML);
    }

    /** A value, escaped for a target: {@code "html"}, {@code "js"}, {@code "css"} or {@code "attr"}. */
    public final Value escape(@Nullable Object value, Object target) {
        return Filters.escape(frame().value(value), target);
    }

    /** Short for {@link #escape(Object)}. */
    public final Value ee(@Nullable Object value) {
        return escape(value);
    }

    /** Short for {@link #escape(Object, Object)}. */
    public final Value ee(@Nullable Object value, Object target) {
        return escape(value, target);
    }

    /** A value with its HTML entities decoded, printed as it is. */
    public final Value decode(@Nullable Object value) {
        return OwnKinds.decode(frame().context(), value);
    }

    /** Short for {@link #decode}. */
    public final Value dd(@Nullable Object value) {
        return decode(value);
    }

    /** A value that is printed as it is wherever it stands. */
    public final Value trusted(@Nullable Object value) {
        return frame().value(value).withKind(ValueKind.RAW);
    }

    /** What lies at a path inside a value. */
    public final Value in(@Nullable Object value, Object path) {
        return frame().value(value).v(path);
    }

    /** A value passed through filters. */
    public final Value filter(Object filters, @Nullable Object value) {
        return filter(filters, value, null);
    }

    /** With arguments: a list for one filter, a list of lists for several. */
    public final Value filter(Object filters, @Nullable Object value, @Nullable Object args) {
        return Filters.apply(frame().context(), frame().value(value), Filters.namesOf(filters), args);
    }

    /** The variable at a path passed through filters, which get an empty string if it is undefined. */
    public final Value f(Object filters, Object path) {
        return f(filters, path, null);
    }

    /** With arguments: a list for one filter, a list of lists for several. */
    public final Value f(Object filters, Object path, @Nullable Object args) {
        return DataHelpers.filterPath(frame(), filters, path, args, null);
    }

    /** With arguments and a fallback. */
    public final Value f(Object filters, Object path, @Nullable Object args, @Nullable Object fallback) {
        return DataHelpers.filterPath(frame(), filters, path, args, fallback);
    }

    /** With arguments and a fallback that is computed only when needed. */
    public final Value f(Object filters, Object path, @Nullable Object args, @Nullable Supplier<?> fallback) {
        return DataHelpers.filterPath(frame(), filters, path, args, fallback);
    }

    /** With arguments, and the markup that a lambda prints as the fallback. */
    public final Value f(Object filters, Object path, @Nullable Object args, @Nullable Runnable fallback) {
        return DataHelpers.filterPath(frame(), filters, path, args, fallback);
    }

    /** With arguments and {@code null} for a fallback. */
    public final Value f(Object filters, Object path, @Nullable Object args, @Nullable NoFallback fallback) {
        return DataHelpers.filterPath(frame(), filters, path, args, fallback);
    }

    /** A value as JSON, which is data. */
    public final Value json(@Nullable Object value) {
        return frame().value(new Printable.Json(JsonWriter.toJson(value, frame().policy())));
    }

    /** A map as attributes, to print inside a tag. True gives a bare name; false and null are left out. */
    public final Value attrs(@Nullable Object attributes) {
        return Containers.attrs(frame(), attributes);
    }

    /** An ordered map that allows nulls, from alternating keys and values. */
    public final Map<String, @Nullable Object> map(@Nullable Object... keysAndValues) {
        return Containers.map(frame(), keysAndValues);
    }

    /** A list that allows nulls. */
    public final List<@Nullable Object> list(@Nullable Object... items) {
        return Containers.list(frame(), items);
    }

    // Layouts and partials

    /** Wraps this file in a layout, which runs after it and inherits its variables. */
    public final void layout(Object name) {
        layout(name, null, null);
    }

    /** With more variables for the layout: a map, or a value that holds one. */
    public final void layout(Object name, @Nullable Object data) {
        layout(name, data, null);
    }

    /** With more variables, and the names of the only ones to inherit. */
    public final void layout(Object name, @Nullable Object data, @Nullable List<?> only) {
        FileCalls.layout(frame(), name, data, only);
    }

    /** Renders a partial, which inherits this file's variables. A list of names means the first that exists. */
    public final Html insert(Object name) {
        return insert(name, null, null);
    }

    /** With more variables for the partial: a map, or a value that holds one. */
    public final Html insert(Object name, @Nullable Object data) {
        return insert(name, data, null);
    }

    /** With more variables, and the names of the only ones to inherit. */
    public final Html insert(Object name, @Nullable Object data, @Nullable List<?> only) {
        return FileCalls.insert(frame(), name, data, only, true);
    }

    /** Like {@link #insert(Object)}, but empty if there is no such file. */
    public final Html insertif(Object name) {
        return insertif(name, null, null);
    }

    /** With more variables for the partial: a map, or a value that holds one. */
    public final Html insertif(Object name, @Nullable Object data) {
        return insertif(name, data, null);
    }

    /** With more variables, and the names of the only ones to inherit. */
    public final Html insertif(Object name, @Nullable Object data, @Nullable List<?> only) {
        return FileCalls.insert(frame(), name, data, only, false);
    }

    /** In a layout, what its direct child printed outside any section. */
    public final Html buffer() {
        return frame().buffer();
    }

    /** This file's path. */
    public final String path() {
        return frame().path();
    }

    /** The path of this file's layout, or null if it has set none. */
    public final @Nullable String layoutPath() {
        return frame().layoutPath();
    }

    // Sections, blocks and stacks

    /** Opens a section. */
    public final void section(Object name) {
        frame().regions().openSection(name);
    }

    /** Closes the open section, which follows the layout's content for it. */
    public final void append() {
        frame().regions().closeSection(SectionMode.APPEND, null);
    }

    /** Also checks the open section's name. */
    public final void append(Object name) {
        frame().regions().closeSection(SectionMode.APPEND, name);
    }

    /** Closes the open section, which takes the place of the layout's content for it. */
    public final void replace() {
        frame().regions().closeSection(SectionMode.REPLACE, null);
    }

    /** Also checks the open section's name. */
    public final void replace(Object name) {
        frame().regions().closeSection(SectionMode.REPLACE, name);
    }

    /** Closes the open section as the engine's {@link SectionMode} says. */
    public final void stop() {
        frame().regions().closeSection(null, null);
    }

    /** Also checks the open section's name. */
    public final void stop(Object name) {
        frame().regions().closeSection(null, name);
    }

    /** Empties a section. */
    public final void clear(Object name) {
        frame().regions().clearSection(name);
    }

    /** A section's content, empty if it was never defined. */
    public final Html supply(Object name) {
        return frame().regions().supply(name, null);
    }

    /** With a fallback for a section that was never defined. A string literal counts as markup. */
    public final Html supply(Object name, @Nullable Object fallback) {
        return frame().regions().supply(name, fallback);
    }

    /** With a fallback that is computed only when needed. */
    public final Html supply(Object name, @Nullable Supplier<?> fallback) {
        return frame().regions().supply(name, fallback);
    }

    /** With the markup that a lambda prints as the fallback. */
    public final Html supply(Object name, @Nullable Runnable fallback) {
        return frame().regions().supply(name, fallback);
    }

    /** With {@code null} for a fallback. */
    public final Html supply(Object name, @Nullable NoFallback fallback) {
        return frame().regions().supply(name, fallback);
    }

    /** Opens a block, whose markup passes through the callback of that name. */
    public final void block(Object name, @Nullable Object... args) {
        frame().regions().openBlock(name, args);
    }

    /** Closes the open block. */
    public final void endblock() {
        frame().regions().closeBlock(null);
    }

    /** Also checks the open block's name. */
    public final void endblock(Object name) {
        frame().regions().closeBlock(name);
    }

    /** Starts collecting markup for a stack. Identical pieces are kept once. */
    public final void push(Object name) {
        frame().regions().openPush(name);
    }

    /** Ends the open {@link #push}. */
    public final void endpush() {
        frame().regions().closePush();
    }

    /** All that was pushed to a stack so far. */
    public final Html stack(Object name) {
        return frame().regions().stack(name);
    }

    /** The markup that a lambda prints. */
    public final Html capture(@Nullable Runnable markup) {
        return frame().regions().capture(markup);
    }

    // Arrays

    /** The items in groups of a size. */
    public final Value chunk(@Nullable Object items, Object size) {
        return frame().value(items).withValue(ArrayHelpers.chunk(items, new Object[] {size}));
    }

    /** The items in groups of a size, with the last group filled up. */
    public final Value chunk(@Nullable Object items, Object size, @Nullable Object fill) {
        return frame().value(items).withValue(ArrayHelpers.chunk(items, new Object[] {size, fill}));
    }

    /** Whether an item equals the first of the items. */
    public final boolean isFirst(@Nullable Object items, @Nullable Object item) {
        return ArrayHelpers.isAt(items, item, 0);
    }

    /** Whether an item equals the last of the items. */
    public final boolean isLast(@Nullable Object items, @Nullable Object item) {
        return DataHelpers.isLast(frame(), items, item);
    }

    /** An item's position from 1, or -1. */
    public final int index(@Nullable Object items, @Nullable Object item) {
        int position = index0(items, item);
        return position < 0 ? -1 : position + 1;
    }

    /** Whether an item is at a position, counted from 1. */
    public final boolean index(@Nullable Object items, @Nullable Object item, Object position) {
        return ArrayHelpers.isAt(items, item, frame().value(position).asInt() - 1);
    }

    /** An item's position from 0, or -1. */
    public final int index0(@Nullable Object items, @Nullable Object item) {
        return ArrayHelpers.position(items, item);
    }

    /** Whether an item is at a position, counted from 0. */
    public final boolean index0(@Nullable Object items, @Nullable Object item, Object position) {
        return ArrayHelpers.isAt(items, item, frame().value(position).asInt());
    }

    // Loops and tags

    /** Formats each item as {@link String#format} does. Its parts, then the extras, are escaped for their places. */
    public final Html walk(@Nullable Object pathOrItems, Object format, @Nullable Object... extra) {
        return DataHelpers.walk(frame(), pathOrItems, true, null, format, extra);
    }

    /** Short for {@link #walk}. */
    public final Html w(@Nullable Object pathOrItems, Object format, @Nullable Object... extra) {
        return walk(pathOrItems, format, extra);
    }

    /** Like {@link #walk}, if the condition is not empty. */
    public final Html walkIf(
            @Nullable Object pathOrItems, @Nullable Object condition, Object format, @Nullable Object... extra) {
        return DataHelpers.walk(frame(), pathOrItems, condition, null, format, extra);
    }

    /** With a condition that a lambda computes. */
    public final Html walkIf(
            @Nullable Object pathOrItems, @Nullable Supplier<?> condition, Object format, @Nullable Object... extra) {
        return DataHelpers.walk(frame(), pathOrItems, condition, null, format, extra);
    }

    /** Short for {@code walkIf}. */
    public final Html wif(
            @Nullable Object pathOrItems, @Nullable Object condition, Object format, @Nullable Object... extra) {
        return walkIf(pathOrItems, condition, format, extra);
    }

    /** With a condition that a lambda computes. */
    public final Html wif(
            @Nullable Object pathOrItems, @Nullable Supplier<?> condition, Object format, @Nullable Object... extra) {
        return walkIf(pathOrItems, condition, format, extra);
    }

    /** Like {@link #walk}, inside a wrapper with one {@code %s}. Without items there is no wrapper. */
    public final Html walkWrap(@Nullable Object pathOrItems, Object wrap, Object format, @Nullable Object... extra) {
        return DataHelpers.walk(frame(), pathOrItems, true, wrap, format, extra);
    }

    /** Short for {@link #walkWrap}. */
    public final Html ww(@Nullable Object pathOrItems, Object wrap, Object format, @Nullable Object... extra) {
        return walkWrap(pathOrItems, wrap, format, extra);
    }

    /** Like {@link #walkWrap}, if the condition is not empty. */
    public final Html walkWrapIf(
            @Nullable Object pathOrItems,
            @Nullable Object condition,
            Object wrap,
            Object format,
            @Nullable Object... extra) {
        return DataHelpers.walk(frame(), pathOrItems, condition, wrap, format, extra);
    }

    /** With a condition that a lambda computes. */
    public final Html walkWrapIf(
            @Nullable Object pathOrItems,
            @Nullable Supplier<?> condition,
            Object wrap,
            Object format,
            @Nullable Object... extra) {
        return DataHelpers.walk(frame(), pathOrItems, condition, wrap, format, extra);
    }

    /** Short for {@code walkWrapIf}. */
    public final Html wwif(
            @Nullable Object pathOrItems,
            @Nullable Object condition,
            Object wrap,
            Object format,
            @Nullable Object... extra) {
        return walkWrapIf(pathOrItems, condition, wrap, format, extra);
    }

    /** With a condition that a lambda computes. */
    public final Html wwif(
            @Nullable Object pathOrItems,
            @Nullable Supplier<?> condition,
            Object wrap,
            Object format,
            @Nullable Object... extra) {
        return walkWrapIf(pathOrItems, condition, wrap, format, extra);
    }

    /** An HTML element or form control by name, such as {@code "anchor"}, {@code "ul"} or {@code "select"}. */
    public final Html html(Object name, @Nullable Object... args) {
        return HtmlTags.html(frame(), Values.name(name), Arguments.of(args));
    }

    /**
     * Not API. Generated classes override this to reach the engine.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // Javadoc does allow the tag on methods.
    protected @Nullable Object foil$host() {
        return null;
    }

    private Frame frame() {
        if (foil$host() instanceof Frame frame) {
            return frame;
        }
        throw new FoilException("Helpers work only while an engine runs the template, not in a constructor");
    }
}
