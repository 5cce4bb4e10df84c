package dev.foil.benchmarks.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.foil.benchmarks.Commands;
import dev.foil.benchmarks.Runs;
import dev.foil.benchmarks.engines.Contender;
import dev.foil.benchmarks.engines.SamePage;
import dev.foil.benchmarks.workload.Workload;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts {@link TableApplication} on loopback, loads it with wrk and prints requests a second. */
public final class HttpRun {
    private static final Pattern RATE = Pattern.compile("Requests/sec:\\s+([0-9.]+)");
    private static final int WARM_UP_ROUNDS = 5;
    private static final int ROUNDS = 7;

    private record Endpoint(Contender engine, URI uri, List<Double> rates) {}

    private HttpRun() {}

    public static void main(String[] args) throws Exception {
        boolean quick = Runs.isQuick(args);
        int seconds = quick ? 1 : 4;
        var endpoints = new ArrayList<Endpoint>();
        try (ConfigurableApplicationContext server =
                SpringApplication.run(TableApplication.class, "--spring.config.name=http")) {
            String root = "http://127.0.0.1:" + server.getEnvironment().getRequiredProperty("local.server.port") + "/";
            String expected = SamePage.render(Contender.FOIL, Workload.TABLE);
            for (Contender engine : List.of(Contender.FOIL, Contender.JTE, Contender.THYMELEAF)) {
                URI uri = URI.create(root + engine.name().toLowerCase(Locale.ROOT));
                SamePage.check(uri.toString(), expected, fetch(uri));
                endpoints.add(new Endpoint(engine, uri, new ArrayList<>()));
            }
            // The engines take turns, so that none gains from a warmer server or a quieter minute.
            for (int round = 1; round <= WARM_UP_ROUNDS + ROUNDS; round++) {
                for (Endpoint endpoint : endpoints) {
                    System.err.printf(
                            "Round %d of %d: %s%n",
                            round, WARM_UP_ROUNDS + ROUNDS, endpoint.engine().label());
                    double rate = requestsPerSecond(endpoint.uri(), seconds, round > WARM_UP_ROUNDS);
                    if (round > WARM_UP_ROUNDS) {
                        endpoint.rates().add(rate);
                    }
                }
            }
        }
        System.out.println(Runs.heading(quick));
        print(endpoints);
    }

    private static String fetch(URI uri) throws IOException {
        try (InputStream body = uri.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            return new String(body.readAllBytes(), UTF_8);
        }
    }

    private static double requestsPerSecond(URI uri, int seconds, boolean counts)
            throws IOException, InterruptedException {
        String output = Commands.output(List.of("wrk", "-t1", "-c16", "-d" + seconds + "s", uri.toString()));
        Matcher rate = RATE.matcher(output);
        if (!rate.find() || (counts && (output.contains("Non-2xx") || output.contains("Socket errors")))) {
            throw new IllegalStateException("Requests failed:\n" + output);
        }
        return Double.parseDouble(rate.group(1));
    }

    private static void print(List<Endpoint> endpoints) {
        System.out.println("| Engine | Requests a second | Slowest and fastest round | Foil against it |");
        System.out.println("|---|--:|--:|--:|");
        double foil = Runs.median(endpoints.get(0).rates());
        for (Endpoint endpoint : endpoints) {
            List<Double> rates = endpoint.rates();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,.0f | %,.0f to %,.0f | %.2fx |%n",
                    endpoint.engine().label(),
                    Runs.median(rates),
                    Collections.min(rates),
                    Collections.max(rates),
                    foil / Runs.median(rates));
        }
    }
}
