package org.scanwedge.benchmarks.campaign;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Setting;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.hal.recording.RecordingWriter;
import org.scanwedge.simulator.encoding.Encoders;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The misread campaign. The result depends on the seed alone, not on the number of threads. */
@Command(
        name = "campaign",
        description = "Counts wrong reads over simulated passes. Exits with 1 if there is one.",
        showDefaultValues = true)
public final class Campaign implements Callable<Integer> {
    @Option(
            names = "--passes",
            description = "Passes in each scenario; the blurred ones get three fifths, and video a twentieth.")
    private int passes = 60_000;

    @Option(names = "--seed", description = "Another seed gives other passes.")
    private long seed = 1;

    @Option(
            names = "--scenario",
            split = ",",
            description = "Run only these. A star matches anything, as in 'print-*'.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--dump", paramLabel = "PASS", description = "Print this pass of one scenario as a recording.")
    private @Nullable Integer dump;

    @Option(names = "--all-on", description = "Switch EAN/UPC, Codabar and Code 93 on, and draw labels from them too.")
    boolean allOn;

    @Option(names = "--more", description = "The same with every symbology. Wrong messages of MSI are counted apart.")
    boolean more;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "One more setting for every pass. Repeatable.")
    private Map<String, String> assignments = new LinkedHashMap<>();

    @Option(names = "--unread", description = "Also list each pass with an unread label that ZXing reads.")
    private boolean listUnread;

    @Option(names = "--without-zxing", description = "Leave ZXing's column at 0, which saves most of the time.")
    private boolean withoutZxing;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Cut ITF symbols that look whole, at default settings and with the length fixed. */
    final Tally cut = new Tally();

    final Tally cutWithFixedLength = new Tally();

    /** Labels that a flaw turns into another valid symbol: judged by their data, and with that symbol allowed. */
    final Tally misprinted = new Tally();

    final Tally misprintsAllowed = new Tally();

    /** Passes with a wrong message that the reference algorithm decodes from the same scans. */
    final Tally misleading = new Tally(false);

    /** Passes whose wrong messages are all MSI, which no decoder can keep to the limit unless its length is fixed. */
    final Tally wrongMsi = new Tally(false);

    Campaign() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Campaign()).execute(args));
    }

    @Override
    public Integer call() {
        List<Scenario> scenarios;
        try {
            settings();
            scenarios = names.isEmpty()
                    ? List.of(Scenario.values())
                    : names.stream()
                            .flatMap(name -> Scenario.matching(name).stream())
                            .toList();
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
            return 2;
        }
        if (passes < 1 || (dump != null && scenarios.size() != 1)) {
            System.err.println("--passes must be at least 1, and --dump needs one --scenario");
            return 2;
        }
        if (dump != null) {
            dump(scenarios.get(0).trial(settings(), seed, dump));
            return 0;
        }
        return report(scenarios) ? 0 : 1;
    }

    private Settings settings() {
        Settings settings = more ? Encoders.allOn() : allOn ? Encoders.neighboursOn() : Settings.defaults();
        for (Map.Entry<String, String> assignment : assignments.entrySet()) {
            settings = settings.with(assignment.getKey(), assignment.getValue());
        }
        return settings;
    }

    Tally run(Scenario scenario, int count) {
        Settings settings = settings();
        Tally tally = new Tally(!withoutZxing);
        String options = assignments.entrySet().stream()
                .map(assignment -> "--set " + assignment + " ")
                .collect(Collectors.joining("", more ? "--more " : allOn ? "--all-on " : "", ""));
        IntStream.range(0, count).parallel().forEach(pass -> {
            Trial trial = scenario.trial(settings, seed, pass);
            String name = options + "--seed " + seed + " --scenario " + scenario.key() + " --dump " + pass;
            if (trial.undecidable()) {
                cut.add(name, trial);
                cutWithFixedLength.add(name, trial.withFixedLength().withMisprintsAllowed());
            } else if (!trial.misprints().isEmpty()) {
                misprinted.add(name, trial);
                misprintsAllowed.add(name, trial.withMisprintsAllowed());
            } else {
                Outcome outcome = Outcome.of(trial);
                List<Text> wrong = trial.wrongAmong(outcome.sent());
                boolean ofMsi = !wrong.isEmpty() && wrong.stream().allMatch(text -> text.symbology() == Symbology.MSI);
                (ofMsi ? wrongMsi : trial.misleadsReference(outcome.sent()) ? misleading : tally)
                        .add(name, trial, outcome);
            }
        });
        return tally;
    }

    private boolean report(List<Scenario> scenarios) {
        boolean flawless = true;
        System.out.println(Tally.HEADER);
        for (Scenario scenario : scenarios) {
            flawless &= judge(run(scenario, scenario.passes(passes)), scenario.key());
        }
        if (cut.passes() > 0) {
            System.out.println(cut.row("apart: resting on a cut ITF that looks whole"));
            flawless &= judge(cutWithFixedLength, "the same passes, `itf.lengths` fixed");
        }
        if (misprinted.passes() > 0) {
            System.out.println(misprinted.row("apart: a flaw that makes another valid symbol"));
            flawless &= judge(misprintsAllowed, "the same passes, that symbol allowed");
        }
        setApart(misleading, "the reference algorithm decodes the same wrong message");
        setApart(wrongMsi, "the wrong messages are MSI");
        return flawless;
    }

    private static void setApart(Tally tally, String why) {
        if (tally.passes() > 0) {
            System.out.println(tally.row("apart: " + why));
            tally.failures().forEach(failure -> System.err.println("apart: " + failure));
        }
    }

    /** Prints a row that must have no failure, and lists its passes on standard error. */
    private boolean judge(Tally tally, String title) {
        System.out.println(tally.row(title));
        tally.failures().forEach(System.err::println);
        if (listUnread) {
            tally.readable().forEach(System.err::println);
        }
        return tally.failures().isEmpty();
    }

    private static void dump(Trial trial) {
        RecordingWriter writer = new RecordingWriter("standard output", System.out);
        String options = Settings.definitions().stream()
                .map(Setting::key)
                .filter(key ->
                        !trial.settings().get(key).equals(Settings.defaults().get(key)))
                .map(key -> " --set " + key + "=" + trial.settings().get(key))
                .collect(Collectors.joining());
        writer.comment("Simulated: " + trial.printed() + (options.isEmpty() ? "" : ", for replay" + options));
        trial.sendTo(writer);
        writer.flush();
    }
}
