package dev.foil.internal.engine;

import dev.foil.FoilException;
import dev.foil.internal.compiler.bytecode.Bytecode;
import dev.foil.internal.compiler.bytecode.CheckCache;
import dev.foil.internal.compiler.bytecode.ClassFiles;
import dev.foil.internal.compiler.bytecode.Precompiled;
import dev.foil.internal.compiler.codegen.CodegenOptions;
import dev.foil.internal.source.Source;
import dev.foil.internal.source.TemplateFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Turns all of a catalog's templates into resources for a later run. Broken files are left for that run to report. */
final class Precompiler {
    private Precompiler() {}

    static Map<String, byte[]> precompile(Catalog catalog) {
        Snapshot snapshot = catalog.store().freshSnapshot(catalog.allFolders(), catalog.options());
        List<Source> sources = new ArrayList<>();
        for (TemplateFile file : catalog.folders().list()) {
            try {
                sources.add(snapshot.read(file));
            } catch (FoilException unreadable) {
                // As for any broken file.
            }
        }
        // Nothing earlier is read, not even the class files that the engine has seen.
        ClassFiles classPath = new ClassFiles(catalog.store().loader());
        BuildPipeline pipeline = new BuildPipeline(classPath);
        List<Build> builds =
                new ArrayList<>(pipeline.build(sources, catalog.options(), snapshot, (source, unit) -> null));
        List<Build> lackFunctions = builds.stream()
                .filter(build -> !build.compilation().unknownFunctions().isEmpty())
                .toList();
        // The running application may register them. If it does not, it generates other code and ignores these.
        CodegenOptions hopeful = catalog.options()
                .withFunctions(lackFunctions.stream()
                        .flatMap(build -> build.compilation().unknownFunctions().stream())
                        .toList());
        builds.addAll(pipeline.build(
                lackFunctions.stream().map(Build::source).toList(), hopeful, snapshot, (source, unit) -> null));
        Map<String, byte[]> resources = new TreeMap<>();
        for (Build build : builds) {
            Translation translation = build.translation();
            if (translation != null && build.problems().isEmpty()) {
                CheckCache cache = new CheckCache(build.options(), classPath);
                Bytecode bytecode = build.compilation().bytecode();
                resources.put(Precompiled.resourceName(translation.unit()), Precompiled.pack(bytecode));
                resources.put(
                        cache.resourceName(build.source()),
                        cache.entryFor(
                                translation.methodNames(),
                                translation.references().values(),
                                translation.unit().components().all(),
                                bytecode.dependencies(),
                                build.types()));
            }
        }
        return resources;
    }
}
