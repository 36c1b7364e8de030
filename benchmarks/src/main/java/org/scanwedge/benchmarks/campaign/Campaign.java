package org.scanwedge.benchmarks.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.recording.RecordingWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The misread campaign. The result depends on the seed alone, not on the number of threads. */
@Command(
        name = "campaign",
        description = "Counts wrong reads over simulated passes. Exits with 1 if there is one.",
        showDefaultValues = true)
public final class Campaign implements Callable<Integer> {
    private static final int FAILURES_SHOWN = 8;

    @Option(names = "--passes", description = "Passes in each scenario.")
    private int passes = 60_000;

    @Option(names = "--seed", description = "Another seed gives other passes.")
    private long seed = 1;

    @Option(names = "--scenario", split = ",", description = "Run only these.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--dump", paramLabel = "PASS", description = "Print this pass of one scenario as a recording.")
    private @Nullable Integer dump;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Cut ITF symbols that look whole, at default settings and with the length fixed. */
    final Tally cut = new Tally();

    final Tally cutWithFixedLength = new Tally();

    Campaign() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Campaign()).execute(args));
    }

    @Override
    public Integer call() {
        List<Scenario> scenarios;
        try {
            scenarios = names.isEmpty()
                    ? List.of(Scenario.values())
                    : names.stream().map(Scenario::named).toList();
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
            return 2;
        }
        if (passes < 1 || (dump != null && scenarios.size() != 1)) {
            System.err.println("--passes must be at least 1, and --dump needs one --scenario");
            return 2;
        }
        if (dump != null) {
            dump(scenarios.get(0).trial(seed, dump));
            return 0;
        }
        return report(scenarios) ? 0 : 1;
    }

    Tally run(Scenario scenario, int count) {
        Tally tally = new Tally();
        IntStream.range(0, count).parallel().forEach(pass -> {
            Trial trial = scenario.trial(seed, pass);
            String name = "--scenario " + scenario.key() + " --dump " + pass;
            if (trial.undecidable()) {
                cut.add(name, trial);
                cutWithFixedLength.add(name, trial.withFixedLength());
            } else {
                tally.add(name, trial);
            }
        });
        return tally;
    }

    private boolean report(List<Scenario> scenarios) {
        List<Tally> required = new ArrayList<>();
        System.out.println(Tally.HEADER);
        for (Scenario scenario : scenarios) {
            Tally tally = run(scenario, passes);
            required.add(tally);
            System.out.println(tally.row(scenario.key()));
        }
        if (cut.passes() > 0) {
            System.out.println(cut.row("apart: resting on a cut ITF that looks whole"));
            System.out.println(cutWithFixedLength.row("the same passes, `itf.lengths` fixed"));
            required.add(cutWithFixedLength);
        }
        required.forEach(
                tally -> tally.failures().stream().limit(FAILURES_SHOWN).forEach(System.err::println));
        return required.stream().allMatch(tally -> tally.failures().isEmpty());
    }

    private static void dump(Trial trial) {
        RecordingWriter writer = new RecordingWriter("standard output", System.out);
        writer.comment("Simulated: " + trial.printed() + ", scanner="
                + trial.settings().get("scanner"));
        trial.sendTo(writer);
        writer.flush();
    }
}
