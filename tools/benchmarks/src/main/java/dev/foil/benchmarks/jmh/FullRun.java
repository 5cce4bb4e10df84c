package dev.foil.benchmarks.jmh;

import dev.foil.benchmarks.Runs;
import dev.foil.benchmarks.engines.SamePage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Checks the pages, measures every case, prints the report and draws the chart. Progress goes to standard error. */
public final class FullRun {
    private static final int ROUNDS = 5;

    private FullRun() {}

    /** Takes {@code --quick}, to try the apparatus, and the path of the chart. */
    public static void main(String[] args) throws Exception {
        var arguments = new ArrayList<>(List.of(args));
        boolean quick = arguments.remove(Runs.QUICK);
        if (arguments.size() > 1 || arguments.stream().anyMatch(argument -> !argument.endsWith(".svg"))) {
            throw new IllegalArgumentException("Expected [--quick] [CHART.svg], not " + arguments);
        }
        for (Comparison comparison : Comparison.ALL) {
            SamePage.check(comparison.workload());
        }

        List<Case> cases = cases(quick ? 1 : ROUNDS);
        Map<Case, Score> scores = new LinkedHashMap<>();
        for (int done = 0; done < cases.size(); done++) {
            Case next = cases.get(done);
            RunResult result = measure(next, quick);
            scores.computeIfAbsent(next, first -> new Score()).add(result);
            System.err.printf("%d of %d: %s: %s%n", done + 1, cases.size(), next, result.getPrimaryResult());
        }

        System.out.println(Runs.heading(quick));
        System.out.print(Report.markdown(scores));
        for (String argument : arguments) {
            Path chart = Path.of(argument).toAbsolutePath();
            Files.createDirectories(chart.getParent());
            Files.writeString(chart, Chart.svg(scores));
        }
    }

    /** The engines take turns, so that none gains from a quieter minute. */
    private static List<Case> cases(int rounds) {
        var cases = new ArrayList<Case>();
        for (int round = 1; round <= rounds; round++) {
            for (Comparison comparison : Comparison.ALL) {
                comparison.engines().forEach(engine -> cases.add(new Case(engine, comparison.workload())));
                if (round == 1) {
                    comparison.once().forEach(engine -> cases.add(new Case(engine, comparison.workload())));
                }
            }
        }
        cases.add(Case.TWO_THREADS);
        return cases;
    }

    private static RunResult measure(Case measured, boolean quick) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Render.class.getName())
                .param("engine", measured.engine().name())
                .param("workload", measured.workload().name())
                .threads(measured.threads())
                .warmupIterations(warmUpSeconds(measured))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        if (quick) {
            options.warmupIterations(0).measurementIterations(3).measurementTime(TimeValue.milliseconds(50));
        }
        return new Runner(options.build()).runSingle();
    }

    /** The JIT needs longer where there is more code. */
    private static int warmUpSeconds(Case measured) {
        return switch (measured.engine()) {
            case THYMELEAF -> 20;
            case PEBBLE, FREEMARKER -> 7;
            default -> measured.workload().needsSpring() ? 6 : 4;
        };
    }
}
