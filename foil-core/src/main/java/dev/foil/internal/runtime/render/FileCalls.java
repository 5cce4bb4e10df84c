package dev.foil.internal.runtime.render;

import dev.foil.FoilException;
import dev.foil.Html;
import dev.foil.internal.runtime.output.Utf8Buffer;
import dev.foil.internal.runtime.value.DefaultHtml;
import dev.foil.internal.source.TemplateOrigin.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** How one file runs another: as its layout, as a partial, or as a component. */
public final class FileCalls {
    /** The layout that a file has set, with the name and the approximate line in that call. */
    record Layout(Frame frame, String name, int line) {}

    private FileCalls() {}

    public static void layout(Frame caller, Object name, @Nullable Object data, @Nullable List<?> only) {
        caller.enter();
        if (caller.partial) {
            throw new FoilException(
                    caller.arguments() == null
                            ? "A partial cannot have a layout, and " + caller.path() + " is inserted as one"
                            : "A component cannot have a layout, and " + caller.path() + " is used as one");
        }
        CompiledTemplate template = caller.render.templates.require(name);
        Frame frame = next(caller, template, inherited(caller, template, data, only), false);
        caller.layout = new Layout(frame, name instanceof String text ? text : "", caller.line());
    }

    public static Html insert(
            Frame caller, Object name, @Nullable Object data, @Nullable List<?> only, boolean required) {
        Utf8Buffer out = caller.out();
        TemplateLookup templates = caller.render.templates;
        CompiledTemplate template = required ? templates.require(name) : templates.findFirst(name);
        if (template == null) {
            return DefaultHtml.EMPTY;
        }
        Frame inserted = next(caller, template, inherited(caller, template, data, only), true);
        int start = out.size();
        try {
            inserted.run();
            return inserted.cut(start);
        } finally {
            // The template may catch a failure and go on.
            out.truncate(start);
        }
    }

    /** The calls of {@code layout} that led to a file, the latest first. */
    static List<Position> layoutsBelow(Frame frame) {
        List<Position> calls = new ArrayList<>();
        for (Frame child = frame.origin; child != null; child = child.origin) {
            Layout call = Objects.requireNonNull(child.layout);
            calls.add(Failures.callOf("layout", call.name(), new Position(child.file.origin(), call.line())));
        }
        return calls;
    }

    static Frame next(Frame caller, CompiledTemplate template, Variables own, boolean asPartial) {
        Frame next = new Frame(caller.render, template, own, caller, asPartial);
        if (next.depth > Render.MAX_DEPTH) {
            Set<String> files = new TreeSet<>();
            for (Frame frame = next; frame != null; frame = frame.origin) {
                files.add(frame.path());
            }
            throw new FoilException((next.arguments() != null ? "Components" : asPartial ? "Partials" : "Layouts")
                    + " nest deeper than the limit of " + Render.MAX_DEPTH + ". Do these files go round in a circle? "
                    + String.join(", ", files));
        }
        return next;
    }

    private static Variables inherited(
            Frame caller, CompiledTemplate template, @Nullable Object data, @Nullable List<?> only) {
        return new Variables(
                Containers.variables(data),
                caller.variables,
                Variables.names(only),
                caller.render.contextData(template));
    }
}
