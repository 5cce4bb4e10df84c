package dev.foil.internal.runtime.render;

import dev.foil.Html;
import dev.foil.Rendering;
import dev.foil.Template;
import dev.foil.Value;
import dev.foil.internal.html.Dialect;
import dev.foil.internal.html.Encoders;
import dev.foil.internal.html.EscapeRule;
import dev.foil.internal.html.Escaping;
import dev.foil.internal.runtime.escape.EscapePolicy;
import dev.foil.internal.runtime.helper.HelperContext;
import dev.foil.internal.runtime.output.Utf8Buffer;
import dev.foil.internal.runtime.template.ComponentCall;
import dev.foil.internal.runtime.template.ComponentCaller;
import dev.foil.internal.runtime.template.Generated;
import dev.foil.internal.runtime.template.PrintSite;
import dev.foil.internal.runtime.template.TemplateRuntime;
import dev.foil.internal.runtime.value.DefaultHtml;
import dev.foil.internal.runtime.value.DefaultValue;
import dev.foil.internal.runtime.value.ValueKind;
import dev.foil.internal.runtime.value.ValuePath;
import dev.foil.internal.runtime.value.Values;
import dev.foil.internal.source.TemplateOrigin.Position;
import dev.foil.internal.support.CallSite;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of one file: a page, a layout, or a partial, which may be called as a component. */
public final class Frame extends TemplateRuntime implements HelperContext, Rendering, CallSite {
    final Render render;
    final CompiledTemplate file;
    final Variables variables;
    /** The file that inserted this partial, or whose layout this is. */
    final @Nullable Frame origin;

    final boolean partial;
    /** For a partial, the number of partials around it; otherwise the number of files below this layout. */
    final int depth;

    private @Nullable FileContext context;
    private @Nullable Generated instance;
    private Params.@Nullable Generic genericParams;
    private @Nullable Regions regions;
    private @Nullable ComponentRuns components;

    FileCalls.@Nullable Layout layout;

    Frame(Render render, CompiledTemplate file, Variables variables, @Nullable Frame origin, boolean partial) {
        super(render.out, render.options.policy());
        this.render = render;
        this.file = file;
        if (origin != null) {
            render.values().add(file.literals());
        }
        this.variables = variables;
        this.origin = origin;
        this.partial = partial;
        this.depth = origin == null || origin.partial != partial ? 0 : origin.depth + 1;
    }

    /** Null unless this is a component. */
    @Nullable
    ComponentArguments arguments() {
        return variables.data() instanceof ComponentArguments given ? given : null;
    }

    /** The number of files below the page or layout that is running. */
    int level() {
        return partial && origin != null ? origin.level() : depth;
    }

    void run() {
        try {
            // A component's frame may run more than once. Only an application's template class can have state.
            regions = null;
            if (instance == null || instance.getClass().getSuperclass() != Template.class) {
                instance = file.prototype().foil$create();
            }
            instance.foil$run(this);
            if (regions != null) {
                regions.requireAllClosed();
            }
            out().checkLimit(0);
        } catch (Throwable thrown) {
            ComponentArguments arguments = arguments();
            throw Failures.locate(
                    Params.explain(thrown, arguments == null ? genericParams : arguments.generics(), variables),
                    approximatePosition());
        }
    }

    public Html buffer() {
        enter();
        return render.childOutput().owned();
    }

    @Override
    public Html lendBuffer() {
        return render.childOutput();
    }

    @Override
    public Html lendSection(Object name) {
        enter();
        Section section = render.findSection(Values.name(name));
        List<DefaultHtml> pieces = section == null ? List.of() : section.content();
        return pieces.size() == 1 ? pieces.get(0) : regions().supply(name, null);
    }

    @Override
    public boolean hasArgument(String name) {
        ComponentArguments arguments = arguments();
        return arguments == null ? partial && origin != null && origin.hasArgument(name) : arguments.containsKey(name);
    }

    @Override
    public boolean printsXml() {
        return dialect().isXml();
    }

    @Override
    public Html xml(String wellFormed) {
        return DefaultHtml.of(Encoders.xmlCharacters(wellFormed), ValueKind.XML);
    }

    public String path() {
        return file.path();
    }

    public @Nullable String layoutPath() {
        return layout == null ? null : layout.frame().path();
    }

    int line() {
        return approximateLine();
    }

    Position approximatePosition() {
        return new Position(file.origin(), approximateLine());
    }

    /** Takes out what the file printed outside any section. */
    DefaultHtml unsectioned() {
        return regions == null ? setAside(0) : regions.cutUnsectioned();
    }

    public Regions regions() {
        enter();
        if (regions == null) {
            regions = new Regions(this);
        }
        return regions;
    }

    public FileContext context() {
        if (context == null) {
            context =
                    new FileContext(file, render.registrations.filters(), render.values(), render.options.strictness());
        }
        return context;
    }

    public DefaultValue value(@Nullable Object any) {
        return DefaultValue.of(any, ValueKind.DATA, context());
    }

    /** What was written between two positions, which also stays in the buffer. */
    DefaultHtml copy(int from, int to) {
        return new DefaultHtml(out().copy(from, to), file.printedKind(), out().marksIn(from, to));
    }

    /** Like {@link #cut}, for markup that the render keeps to itself. It mostly needs no memory of its own. */
    DefaultHtml setAside(int from) {
        DefaultHtml markup = DefaultHtml.borrowing(out(), from, file.printedKind());
        out().truncate(from);
        return markup;
    }

    DefaultHtml joined(Collection<DefaultHtml> pieces) {
        if (pieces.size() == 1) {
            return pieces.iterator().next().owned();
        }
        int start = out().size();
        render.write(pieces, file);
        return cut(start);
    }

    @Override
    public void enter() {
        render.lifetime.requireOwner();
    }

    @Override
    public DefaultHtml cut(int from) {
        DefaultHtml markup = copy(from, out().size());
        out().truncate(from);
        return markup;
    }

    @Override
    public DefaultHtml markupOf(String text) {
        return DefaultHtml.of(text, dialect().isXml() ? ValueKind.MARKUP : file.printedKind());
    }

    @Override
    public boolean escapes() {
        return file.escapes();
    }

    @Override
    public Dialect dialect() {
        return file.dialect();
    }

    @Override
    public EscapePolicy policy() {
        return render.options.policy();
    }

    @Override
    public Utf8Buffer out() {
        enter();
        return render.out;
    }

    @Override
    public boolean isLiteral(@Nullable Object value) {
        return file.literals().contains(value);
    }

    @Override
    public @Nullable Object markupIfLiteral(@Nullable Object value) {
        return isLiteral(value) ? DefaultHtml.of(String.valueOf(value), ValueKind.LITERAL) : value;
    }

    @Override
    public DefaultValue markup(@Nullable Object literalOrData) {
        return value(markupIfLiteral(literalOrData));
    }

    @Override
    public String encodedUrl(String url) {
        render.values().addUrl(url);
        return url;
    }

    @Override
    public @Nullable Object uriIfEncoded(EscapeRule rule, @Nullable Object value) {
        return rule.escaping() == Escaping.URL_PATH ? render.uriIfEncoded(value) : value;
    }

    @Override
    public Template template() {
        return (Template) Objects.requireNonNull(instance);
    }

    @Override
    public Map<String, ?> data() {
        return render.data;
    }

    @Override
    public ComponentCaller components() {
        enter();
        if (components == null) {
            components = new ComponentRuns(this);
        }
        return components;
    }

    @Override
    protected @Nullable ComponentCall takePrintedCall(int component) {
        // Any thread may make a call, though only the render's own may print it.
        return components != null && render.lifetime.isOwner() ? components.takeSpare(component) : null;
    }

    @Override
    public void closingAt(PrintSite site) {
        regions().closeNextAt(site.rule());
    }

    @Override
    public boolean has(String name) {
        ComponentArguments arguments = arguments();
        if (arguments != null) {
            return arguments.isGiven(name);
        }
        Object variable = variables.get(name);
        return variable != ValuePath.ABSENT && value(variable).exists();
    }

    @Override
    public @Nullable Object param(String name, Class<?> type, String declaredType) {
        ComponentArguments arguments = arguments();
        if (arguments != null) {
            return arguments.bind(this, name, type, declaredType);
        }
        if (declaredType.endsWith(">")) {
            genericParams = new Params.Generic(name, declaredType, genericParams);
        }
        return Params.bind(this, name, type, declaredType);
    }

    @Override
    public Value call(String function, @Nullable Object @Nullable [] arguments) {
        Registrations.Callback callback = Registrations.require(render.registrations.functions(), "function", function);
        return value(callback.call(this, Arguments.of(arguments)));
    }

    @Override
    public Object methods(Class<?> type) {
        return Objects.requireNonNull(render.registrations.methods().get(type)).apply(this);
    }
}
