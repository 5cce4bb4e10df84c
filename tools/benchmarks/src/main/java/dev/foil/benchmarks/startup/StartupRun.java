package dev.foil.benchmarks.startup;

import dev.foil.benchmarks.Runs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Times cold starts with no templates and with 100, in an ordinary build and an AOT build; then the sample's. */
public final class StartupRun {
    private static final int TEMPLATES = 100;
    private static final int STARTS = 9;
    private static final int SAMPLE_STARTS = 15;

    private StartupRun() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        boolean quick = Runs.isQuick(args);
        int starts = quick ? 1 : STARTS;
        String plain = compare(false, starts);
        String aot = compare(true, starts);
        String sample = sample(quick ? 1 : SAMPLE_STARTS);
        System.out.println(Runs.heading(quick));
        System.out.println("| Build | No templates | 100 templates | Added | ECJ classes loaded |");
        System.out.println("|---|--:|--:|--:|--:|");
        System.out.println(plain);
        System.out.println(aot);
        System.out.println("\n| Sample | Without the check | With the check | Ratio in each pair |\n|---|--:|--:|--:|");
        System.out.println(sample);
    }

    private static String sample(int starts) throws IOException, InterruptedException {
        var sample = new Sample(Path.of(System.getProperty("benchmarks.sample")));
        // Not timed: it brings the jar into the system's file cache.
        sample.secondsToStart(true);
        var without = new ArrayList<Double>();
        var with = new ArrayList<Double>();
        var ratios = new ArrayList<Double>();
        for (int start = 0; start < starts; start++) {
            System.err.printf("Sample: start %d of %d%n", start + 1, starts);
            without.add(sample.secondsToStart(false));
            with.add(sample.secondsToStart(true));
            ratios.add(with.get(start) / without.get(start));
        }
        return "| Executable jar | %s | %s | %s |"
                .formatted(describe(without, " s"), describe(with, " s"), describe(ratios, ""));
    }

    /** One row of the report. */
    private static String compare(boolean aot, int starts) throws IOException, InterruptedException {
        String label = aot ? "Spring AOT" : "Ordinary";
        System.err.println(label + ": building");
        Path target = Path.of(System.getProperty("benchmarks.target"));
        var empty = new Build(target, 0, aot);
        var full = new Build(target, TEMPLATES, aot);
        // Not timed, so it also brings the jars into the system's file cache.
        long compilerClasses = full.compilerClassesLoaded();

        var without = new ArrayList<Double>();
        var with = new ArrayList<Double>();
        for (int start = 1; start <= starts; start++) {
            System.err.printf("%s: start %d of %d%n", label, start, starts);
            without.add(empty.secondsToStart());
            with.add(full.secondsToStart());
        }
        double added = Runs.median(with) - Runs.median(without);
        return String.format(
                Locale.ROOT,
                "| %s | %s | %s | %.2f s | %d |",
                label,
                describe(without, " s"),
                describe(with, " s"),
                added,
                compilerClasses);
    }

    private static String describe(List<Double> samples, String unit) {
        return String.format(
                Locale.ROOT,
                "%.2f%s (%.2f to %.2f)",
                Runs.median(samples),
                unit,
                Collections.min(samples),
                Collections.max(samples));
    }
}
