package dev.foil.internal.runtime.template;

import dev.foil.Html;
import dev.foil.Value;
import dev.foil.internal.html.EscapeRule;
import dev.foil.internal.runtime.escape.EscapePolicy;
import dev.foil.internal.runtime.escape.Escaper;
import dev.foil.internal.runtime.output.Utf8Buffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * All that generated code calls while it runs.
 *
 * <p>There is no overload of {@code print} for any reference type but {@code Object}: a generic method's result would
 * be inferred as that type, and cast to it.
 */
public abstract class TemplateRuntime {
    private final Utf8Buffer out;
    private final EscapePolicy policy;
    private int line = 1;

    protected TemplateRuntime(Utf8Buffer out, EscapePolicy policy) {
        this.out = out;
        this.policy = policy;
    }

    /** A stretch of a long template, in a method of its own. */
    @FunctionalInterface
    public interface Part<X extends Throwable> {
        void run() throws X;
    }

    public final <X extends Throwable> void part(Part<X> part) throws X {
        part.run();
    }

    public final void text(FixedText text) {
        out.write(text.utf8());
        line = text.nextLine();
    }

    public final void print(PrintSite site, @Nullable Object value) {
        boolean code = value instanceof String text && site.rule().takesLiteral(text);
        Escaper.write(site.rule(), code ? markupIfLiteral(value) : uriIfEncoded(site.rule(), value), out, policy);
    }

    public final void print(PrintSite site, long value) {
        Escaper.write(site.rule(), value, out, policy);
    }

    public final void print(PrintSite site, double value) {
        Escaper.write(site.rule(), value, out, policy);
    }

    public final void print(PrintSite site, float value) {
        print(site, Float.valueOf(value));
    }

    public final void print(PrintSite site, char value) {
        print(site, Character.valueOf(value));
    }

    /** Prints with autoescape off, and in plain-text templates. */
    public final void printVerbatim(@Nullable Object any) {
        Escaper.writeVerbatim(any, out);
    }

    /** Comes before printing in code that may run later or on another thread, such as a lambda. It fails if so. */
    public abstract void enter();

    /** Prints a call that nobody else holds, so its markup need not be kept. Without a site, nothing is escaped. */
    public final void printComponent(@Nullable PrintSite site, ComponentCall call) {
        components().print(site, call.component, call.arguments, call);
    }

    /** A call of this component that has been printed, without its arguments, or null. A loop so needs only one. */
    public final @Nullable ComponentCall spareCall(int component) {
        ComponentCall call = takePrintedCall(component);
        if (call != null) {
            Arrays.fill(call.arguments, null);
        }
        return call;
    }

    protected abstract @Nullable ComponentCall takePrintedCall(int component);

    /** Throws any exception as it is, unseen by the compiler. */
    @SuppressWarnings("unchecked") // The cast is erased, which is the point.
    public final <X extends Throwable> RuntimeException unchecked(Throwable thrown) throws X {
        throw (X) thrown;
    }

    public abstract ComponentCaller components();

    /** Comes before a call that closes a section or another region in a title or a textarea. */
    public abstract void closingAt(PrintSite site);

    /** {@code buffer()} for a print tag alone. The result must not be kept, as its memory goes to the next render. */
    public abstract Html lendBuffer();

    /** {@code supply(name)} on the terms of {@link #lendBuffer}. */
    public abstract Html lendSection(Object name);

    /** Whether a param's variable is there and not null. */
    public abstract boolean has(String name);

    public abstract @Nullable Object param(String name, Class<?> type, String declaredType);

    public abstract Value call(String function, @Nullable Object @Nullable [] arguments);

    /** The object that implements an extension's typed methods. It is not generic, as inference slows the compiler. */
    public abstract Object methods(Class<?> type);

    protected abstract @Nullable Object markupIfLiteral(@Nullable Object value);

    protected abstract @Nullable Object uriIfEncoded(EscapeRule rule, @Nullable Object value);

    /** The line after the text that was printed last, for when no stack trace tells the exact one. */
    protected final int approximateLine() {
        return line;
    }
}
