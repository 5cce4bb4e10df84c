package dev.foil.internal.runtime.render;

import dev.foil.FoilException;
import dev.foil.Html;
import dev.foil.Value;
import dev.foil.internal.html.EscapeRule;
import dev.foil.internal.html.Escaping;
import dev.foil.internal.runtime.helper.MarkupWriter;
import dev.foil.internal.runtime.output.Utf8Buffer;
import dev.foil.internal.runtime.template.ComponentCall;
import dev.foil.internal.runtime.template.ComponentCaller;
import dev.foil.internal.runtime.template.PrintSite;
import dev.foil.internal.runtime.template.Signature;
import dev.foil.internal.runtime.value.DefaultHtml;
import dev.foil.internal.runtime.value.DefaultValue;
import dev.foil.internal.runtime.value.ValueKind;
import dev.foil.internal.runtime.value.Values;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs the components that one frame calls. */
final class ComponentRuns implements ComponentCaller {
    private final Frame caller;
    private final List<ComponentInfo.Use> uses;

    /** For each component, a frame that has ended. A loop runs it again, and so allocates nothing. */
    private final @Nullable Frame[] idle;

    /** The call that was printed last, and its component. */
    private @Nullable ComponentCall spare;

    private int spareComponent;

    ComponentRuns(Frame caller) {
        this.caller = caller;
        this.uses = caller.file.components().uses();
        this.idle = new Frame[uses.size()];
    }

    @Override
    public void print(@Nullable PrintSite site, int component, @Nullable Object[] arguments, ComponentCall call) {
        int start = caller.out().size();
        Frame callee = run(component, arguments);
        if (site != null && !takesAsItIs(site.rule(), callee.file)) {
            caller.print(site, callee.cut(start));
        }
        // A closure may still read its component's arguments.
        if (!callee.file.components().hasClosures()) {
            spare = call;
            spareComponent = component;
        }
    }

    @Nullable
    ComponentCall takeSpare(int component) {
        if (spareComponent != component) {
            return null;
        }
        ComponentCall call = spare;
        spare = null;
        return call;
    }

    @Override
    public DefaultHtml capture(int component, @Nullable Object[] arguments) {
        int start = caller.out().size();
        return run(component, arguments).cut(start);
    }

    @Override
    public @Nullable Object valueArgument(@Nullable Value value, Class<?> type, String param, boolean required) {
        if (!required && Values.unwrapQuietly(value) == null) {
            return null;
        }
        if (value instanceof DefaultValue.Absent && type != Optional.class) {
            throw new FoilException("The param '" + param + "' has no default, and its argument is undefined");
        }
        return Params.convert(caller, value, type, "'" + param + "'");
    }

    @Override
    public @Nullable Html markupArgument(@Nullable Object valueOrLambda, boolean required) {
        Object value = DataHelpers.evaluate(caller, valueOrLambda);
        if (value == null || value instanceof Html || (!required && value instanceof Value given && !given.exists())) {
            return value instanceof Html markup ? markup : null;
        }
        MarkupWriter writer = new MarkupWriter(caller);
        return writer.capture(() -> writer.value(EscapeRule.CONTENT, value));
    }

    /** Leaves the component's output at the end of the buffer. */
    private Frame run(int component, @Nullable Object[] arguments) {
        Frame callee = idle[component];
        callee = callee != null ? callee : frameFor(uses.get(component));
        idle[component] = null;
        Objects.requireNonNull(callee.arguments()).set(arguments);
        Utf8Buffer out = caller.out();
        int start = out.size();
        try {
            callee.run();
        } catch (RuntimeException | Error failure) {
            // The template may catch it and go on.
            out.truncate(start);
            throw failure;
        }
        idle[component] = callee.file.components().hasClosures() ? null : callee;
        return callee;
    }

    private Frame frameFor(ComponentInfo.Use use) {
        CompiledTemplate template = caller.render.templates.require(use.template());
        Signature actual = template.components().signature();
        if (!actual.key().equals(use.signature().key())) {
            throw new FoilException(actual.explainMismatch(template.path(), use.method(), use.signature()));
        }
        Variables own = new Variables(new ComponentArguments(actual), null, null, caller.render.contextData(template));
        return FileCalls.next(caller, template, own, true);
    }

    private static boolean takesAsItIs(EscapeRule rule, CompiledTemplate component) {
        return rule.escaping() == Escaping.TEXT && rule.isPlain() && component.printedKind() == ValueKind.MARKUP;
    }
}
