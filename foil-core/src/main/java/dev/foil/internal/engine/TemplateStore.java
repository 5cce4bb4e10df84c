package dev.foil.internal.engine;

import dev.foil.FoilException;
import dev.foil.internal.compiler.bytecode.Bytecode;
import dev.foil.internal.compiler.bytecode.ClassFiles;
import dev.foil.internal.compiler.bytecode.Compilation;
import dev.foil.internal.compiler.bytecode.TemplateCompiler;
import dev.foil.internal.compiler.codegen.CodegenOptions;
import dev.foil.internal.compiler.codegen.JavaUnit;
import dev.foil.internal.runtime.render.CompiledTemplate;
import dev.foil.internal.runtime.template.Generated;
import dev.foil.internal.source.Folders;
import dev.foil.internal.source.Source;
import dev.foil.internal.source.SourceReader;
import dev.foil.internal.source.TemplateFile;
import dev.foil.internal.support.BoundedCache;
import dev.foil.internal.support.RecordLinks;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps the latest build of each file. A file is built once, however many ask. */
final class TemplateStore {
    /** Far above any application's templates. It bounds an engine that is fed ever new files. */
    private static final int MAX_BUILDS = 10_000;

    private static final System.Logger GENERATED_JAVA = System.getLogger("dev.foil.java");

    private final ClassFiles classPath;
    private final Charset charset;
    private final boolean reload;
    private final BuildPipeline pipeline;
    private final Warnings warnings = new Warnings();
    private final BoundedCache<String, Entry> entries = new BoundedCache<>(MAX_BUILDS);
    private final SignatureCache signatures;

    /** With reload off, the first version of a file is its only one. */
    private final BoundedCache<String, Source> firstVersions = new BoundedCache<>(MAX_BUILDS);

    /** One lock for all files, which also bounds the compiler's memory. Not a monitor, for virtual threads' sake. */
    private final ReentrantLock building = new ReentrantLock();

    /** A build, its class once that is defined, and the template once its constructor has run. */
    record Entry(
            Build build,
            ComponentsSeen components,
            AtomicReference<@Nullable Class<? extends Generated>> defined,
            AtomicReference<@Nullable CompiledTemplate> loaded) {
        Entry(Build build, ComponentsSeen components) {
            this(build, components, new AtomicReference<>(), new AtomicReference<>());
        }
    }

    TemplateStore(ClassLoader loader, Charset charset, boolean reload) {
        this.classPath = new ClassFiles(loader);
        this.charset = charset;
        this.reload = reload;
        this.signatures = new SignatureCache(loader);
        this.pipeline = new BuildPipeline(classPath);
    }

    boolean reloads() {
        return reload;
    }

    ClassLoader loader() {
        return classPath.loader();
    }

    ClassFiles classPath() {
        return classPath;
    }

    Warnings warnings() {
        return warnings;
    }

    Source read(TemplateFile file) {
        return SourceReader.read(file, charset);
    }

    Snapshot snapshot(Folders folders, CodegenOptions options) {
        return reload ? freshSnapshot(folders, options) : snapshot(firstVersions, folders, options);
    }

    /** The files as they are now. Reloading compares content, as timestamps are coarse and can go backwards. */
    Snapshot freshSnapshot(Folders folders, CodegenOptions options) {
        return snapshot(new BoundedCache<>(MAX_BUILDS), folders, options);
    }

    private Snapshot snapshot(BoundedCache<String, Source> versions, Folders folders, CodegenOptions options) {
        return new Snapshot(
                file -> {
                    Source known = versions.get(file.key());
                    return known != null ? known : versions.put(file.key(), read(file));
                },
                signatures,
                folders,
                options.templateClass());
    }

    CompiledTemplate load(TemplateFile file, CodegenOptions options, Snapshot snapshot) {
        Entry known = entries.get(file.key());
        if (known != null && isCurrent(known, snapshot.read(file), options, snapshot)) {
            return load(known);
        }
        Entry built = buildAll(List.of(file), options, snapshot).get(0);
        if (reload) {
            warnings.templateChanged();
        }
        return load(built);
    }

    /** Loading runs the application's code, so it holds no lock, and its failure is not remembered. */
    CompiledTemplate load(Entry entry) {
        if (entry.defined.get() == null) {
            entry.defined.compareAndSet(null, entry.build.define(classPath));
        }
        if (entry.loaded.get() == null
                && entry.loaded.compareAndSet(
                        null, entry.build.instantiate(Objects.requireNonNull(entry.defined.get())))) {
            warnings.log(Objects.requireNonNull(entry.build.translation()).warnings());
        }
        return Objects.requireNonNull(entry.loaded.get());
    }

    /** Brings the files' builds up to date. */
    List<Entry> buildAll(List<TemplateFile> files, CodegenOptions options, Snapshot snapshot) {
        building.lock();
        try {
            Map<String, Entry> results = new HashMap<>();
            Map<Source, String> outdated = new LinkedHashMap<>();
            for (TemplateFile file : files) {
                try {
                    Entry known = entries.get(file.key());
                    Source source = snapshot.read(file);
                    if (known != null && isCurrent(known, source, options, snapshot)) {
                        results.put(file.key(), known);
                    } else {
                        outdated.put(source, file.key());
                    }
                } catch (FoilException unreadable) {
                    // Not kept: the next attempt to read the file may succeed.
                    results.put(
                            file.key(),
                            new Entry(
                                    Build.failed(new Source(file.path(), ""), options, unreadable),
                                    new ComponentsSeen(snapshot)));
                }
            }
            Map<Source, ComponentsSeen> seen = new HashMap<>();
            Function<Source, ComponentsSeen> seenBy =
                    caller -> seen.computeIfAbsent(caller, first -> new ComponentsSeen(snapshot));
            for (Build build : pipeline.build(
                    List.copyOf(outdated.keySet()),
                    options,
                    (template, caller) -> seenBy.apply(caller).find(template, caller, snapshot),
                    (source, unit) -> earlier(Objects.requireNonNull(outdated.get(source)), unit))) {
                String key = Objects.requireNonNull(outdated.get(build.source()));
                results.put(key, keep(key, build, seenBy.apply(build.source())));
            }
            return files.stream()
                    .map(file -> Objects.requireNonNull(results.get(file.key())))
                    .toList();
        } finally {
            building.unlock();
            RecordLinks.release();
        }
    }

    /** Takes another store's build of a file. Like any other, it serves only while it is current. */
    void adopt(TemplateFile file, Entry other) {
        building.lock();
        try {
            if (entries.get(file.key()) == null
                    && other.build.compilation().bytecode().dependencies().holdFor(classPath)) {
                entries.put(file.key(), new Entry(other.build, other.components));
            }
        } finally {
            building.unlock();
        }
    }

    /** The file's last classes serve again if only text has changed. */
    private @Nullable Bytecode earlier(String key, JavaUnit unit) {
        Entry known = entries.get(key);
        Bytecode last =
                known == null ? Bytecode.NONE : known.build.compilation().bytecode();
        return last.classFiles().containsKey(unit.className()) ? last : pipeline.findEarlier(unit);
    }

    private boolean isCurrent(Entry entry, Source source, CodegenOptions options, Snapshot snapshot) {
        Build build = entry.build;
        return build.holdsFor(options)
                && build.source().text().equals(source.text())
                && entry.components.areUnchanged(source, snapshot, reload)
                && (build.problems().isEmpty() || wouldFailAgain(build.compilation()));
    }

    private boolean wouldFailAgain(Compilation compilation) {
        return compilation.failure() == null
                && !classPath.findsAnyThatWasMissing(compilation.bytecode().dependencies());
    }

    private Entry keep(String key, Build build, ComponentsSeen components) {
        Translation translation = build.translation();
        if (translation != null) {
            GENERATED_JAVA.log(
                    System.Logger.Level.TRACE,
                    () -> "The Java of " + build.source().path() + ":\n"
                            + translation.unit().java());
        }
        if (translation != null && build.problems().isEmpty()) {
            TemplateCompiler.share(translation.unit(), build.compilation().bytecode());
        }
        return entries.put(key, new Entry(build, components));
    }
}
