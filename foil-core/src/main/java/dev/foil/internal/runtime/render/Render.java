package dev.foil.internal.runtime.render;

import dev.foil.FoilException;
import dev.foil.internal.html.EscapeRule;
import dev.foil.internal.runtime.escape.Escaper;
import dev.foil.internal.runtime.output.Utf8Buffer;
import dev.foil.internal.runtime.value.DefaultHtml;
import dev.foil.internal.support.Messages;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One render: a page, its layouts and their partials. It holds all state that they share, and one thread runs it. */
public final class Render {
    /** How deep partials, and layouts, may nest. */
    static final int MAX_DEPTH = 200;

    final RenderOptions options;
    final Registrations registrations;
    final TemplateLookup templates;
    private final ContextList contexts;
    private final CompiledTemplate page;
    final Map<String, ?> data;
    final Utf8Buffer out;
    final Lifetime lifetime;

    private volatile @Nullable ValueMemory values;
    private @Nullable Budget budget;
    private @Nullable Contexts asked;
    private @Nullable Map<String, Section> sections;
    private @Nullable Stacks stacks;
    private DefaultHtml childOutput = DefaultHtml.EMPTY;

    public Render(
            RenderOptions options,
            Registrations registrations,
            TemplateLookup templates,
            ContextList contexts,
            CompiledTemplate page,
            Map<String, ?> data,
            Utf8Buffer out) {
        this.options = options;
        this.registrations = registrations;
        this.templates = templates;

        this.page = page;
        this.data = data;
        this.out = out;
        this.lifetime = new Lifetime(out);
        this.contexts = contexts;
    }

    /** Runs a page and then each of its layouts. The buffer ends up with what the last of them printed. */
    public void run() {
        int enclosingSize = lifetime.begin();
        try {
            runFiles();
        } finally {
            lifetime.end(enclosingSize);
        }
        if (stacks != null) {
            stacks.finish();
        }
    }

    private void runFiles() {
        Frame frame = new Frame(this, page, new Variables(data, null, null, contextData(page)), null, false);
        try {
            frame.run();
            while (frame.layout != null) {
                childOutput = frame.unsectioned();
                budget().nextFile(frame.level() == 0);
                frame = frame.layout.frame();
                frame.run();
            }
        } catch (FoilException failure) {
            throw Failures.withCalls(failure, FileCalls.layoutsBelow(frame));
        }
    }

    public String text() {
        return out.toString();
    }

    public OutputStream writeTo(OutputStream stream) {
        try {
            out.writeTo(stream);
            return stream;
        } catch (IOException | UncheckedIOException e) {
            throw new FoilException("Cannot write the output of " + page.path() + ": " + e, e);
        }
    }

    /** The sections of a finished render, in the order in which they were first closed. */
    public List<String> sectionNames() {
        return sections == null ? List.of() : List.copyOf(sections.keySet());
    }

    public Map<String, String> sectionTexts(List<String> names) {
        Map<String, String> texts = new LinkedHashMap<>();
        names.forEach(name -> texts.put(name, sectionText(name)));
        return texts;
    }

    public String sectionText(String name) {
        Section section = findSection(name);
        if (section == null) {
            throw new FoilException(page.path() + " has no section " + Messages.quote(String.valueOf(name))
                    + ". Its sections are " + sectionNames());
        }
        out.truncate(0);
        write(section.asShown(), page);
        if (stacks != null) {
            stacks.fillIn();
        }
        return out.toString();
    }

    /** Values may be made on any thread. */
    ValueMemory values() {
        ValueMemory known = values;
        return known != null ? known : firstValues();
    }

    private synchronized ValueMemory firstValues() {
        if (values == null) {
            values = new ValueMemory(page.literals());
        }
        return values;
    }

    @Nullable
    Object uriIfEncoded(@Nullable Object value) {
        ValueMemory known = values;
        return known == null ? value : known.uriIfEncoded(value);
    }

    Budget budget() {
        if (budget == null) {
            budget = new Budget(out, options.maxOutputSize());
        }
        return budget;
    }

    DefaultHtml childOutput() {
        return childOutput;
    }

    List<Map<String, ?>> contextData(CompiledTemplate file) {
        if (contexts.isEmpty()) {
            return List.of();
        }
        ContextList.Candidates candidates = contexts.candidatesFor(file.path());
        if (candidates.fixed() != null) {
            return candidates.fixed();
        }
        if (asked == null) {
            asked = new Contexts(lifetime.isNested());
        }
        return asked.forFile(file.path(), candidates.contexts());
    }

    /** Writes pieces of markup. Those in another format are data to a file that escapes. */
    void write(Collection<DefaultHtml> pieces, CompiledTemplate into) {
        EscapeRule rule = into.dialect().isXml() ? EscapeRule.XML_CONTENT : EscapeRule.CONTENT;
        for (DefaultHtml piece : pieces) {
            if (into.escapes()) {
                Escaper.write(rule, piece, out, options.policy());
            } else {
                Escaper.writeVerbatim(piece, out);
            }
        }
    }

    /** The section that is about to get another piece. */
    Section section(String name) {
        budget().countPiece();
        if (sections == null) {
            sections = new LinkedHashMap<>(8);
        }
        return sections.computeIfAbsent(name, unknown -> new Section());
    }

    @Nullable
    Section findSection(String name) {
        return sections == null ? null : sections.get(name);
    }

    Stacks stacks() {
        if (stacks == null) {
            stacks = new Stacks(this);
        }
        return stacks;
    }
}
