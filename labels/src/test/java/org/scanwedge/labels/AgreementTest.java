package org.scanwedge.labels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.hal.scans.DecoderFeed;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.labels.diagnosis.Finding;
import org.scanwedge.labels.diagnosis.Finding.Status;
import org.scanwedge.labels.diagnosis.Inspector;
import org.scanwedge.labels.diagnosis.Problem;
import org.scanwedge.labels.diagnosis.Reason;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.labels.quality.Grade;
import org.scanwedge.labels.quality.Measure;
import org.scanwedge.labels.quality.Quality;
import org.scanwedge.labels.report.Phrases;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoders;
import org.scanwedge.simulator.encoding.RandomData;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Factor;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.Scan;
import org.scanwedge.simulator.optics.ScanHead;

/** On simulated passes of every kind, a report agrees with the decoder and with its own grades. */
class AgreementTest {
    private static final int PASSES = 40;

    private record Trial(String name, List<Scan> scans, Settings settings) {
        Report inspect() {
            return Inspector.inspect(this::sendTo, settings);
        }

        void sendTo(ScanConsumer consumer) {
            scans.forEach(scan -> scan.sendTo(consumer));
        }

        List<String> sent(Settings with) {
            var sent = new ArrayList<String>();
            var decoder = new Decoder(with, message -> sent.add(message.data().toString()));
            sendTo(new DecoderFeed(decoder));
            decoder.reset();
            return sent;
        }

        long scansThatYield(String data) {
            var numbers = new HashSet<Long>();
            sendTo(new DecoderFeed(Decoder.eachScan(settings, message -> {
                if (data.contentEquals(message.data())) {
                    numbers.add(message.scan());
                }
            })));
            return numbers.size();
        }
    }

    private static Trial trial(Symbology symbology, int seed) {
        var random = new Random(new SplittableRandom(1000L * symbology.ordinal() + seed).nextLong());
        Conditions conditions = switch (seed % 8) {
            case 0 -> Conditions.GOOD.with(Factor.JITTER, 0.3 * random.nextDouble());
            case 1 -> Conditions.GOOD.with(Factor.INK_SPREAD, 1.6 * random.nextDouble() - 0.8);
            case 2 ->
                Conditions.GOOD.with(Factor.MARGIN, 1 + 5 * random.nextDouble()).with(Factor.CLUTTER, 6);
            case 3 ->
                Conditions.GOOD.with(Factor.TILT, 15 + 25 * random.nextDouble()).with(Factor.TRAVEL, 50);
            case 4 -> Conditions.GOOD.with(Factor.STREAK, random.nextDouble()).with(Factor.SPECKS, 0.5);
            case 5 -> Conditions.GOOD.with(Factor.ONE_WIDE, random.nextDouble());
            case 6 -> Conditions.GOOD.with(Factor.PRINT_ERROR, 0.25 * random.nextDouble());
            default -> Conditions.GOOD.with(Factor.BLUR, 0.2 + 0.8 * random.nextDouble());
        };
        ScanHead beam = seed % 8 == 7 ? ScanHead.SENSOR : seed % 5 == 0 ? ScanHead.WAND : ScanHead.LASER;
        var print = new Print(List.of(Barcode.of(symbology, RandomData.of(symbology, random))), conditions, random);
        Settings settings = seed % 3 == 0 ? Settings.defaults() : Encoders.allOn();
        return new Trial(
                symbology + " " + seed,
                beam.pass(print, conditions, 0, beam == ScanHead.WAND ? 1 : 1 + random.nextInt(12), random),
                beam == ScanHead.WAND ? settings.with("scanner", "wand") : settings);
    }

    @ParameterizedTest
    @EnumSource(Symbology.class)
    void neverContradictsTheDecoderOrItsOwnGrade(Symbology symbology) {
        var statuses = EnumSet.noneOf(Status.class);
        for (int seed = 0; seed < PASSES; seed++) {
            Trial trial = trial(symbology, seed);
            Report report = trial.inspect();
            List<String> sent = trial.sent(trial.settings());
            assertThat(report.messages())
                    .as(trial.name())
                    .extracting(Report.Sent::data)
                    .isEqualTo(sent);
            assertThat(report.findings().stream()
                            .filter(label -> label.status() == Status.READ)
                            .map(Finding::data))
                    .as(trial.name())
                    .containsExactlyInAnyOrderElementsOf(new HashSet<>(sent));
            for (Finding label : report.findings()) {
                statuses.add(label.status());
                check(label, trial);
            }
        }
        assertThat(statuses).containsExactly(Status.READ, Status.NOT_READ);
    }

    private static void check(Finding label, Trial trial) {
        assertThat(label.problems().isEmpty()).as(trial.name()).isEqualTo(label.status() == Status.READ);
        if (label.status() == Status.READ) {
            assertThat(label.scans().whole()).as(trial.name()).isEqualTo(trial.scansThatYield(label.data()));
        }
        Quality quality = label.quality();
        for (Problem problem : label.problems()) {
            if (problem.reason() == Reason.NEVER_WHOLE) {
                assertThat(quality).as(trial.name()).isNull();
            } else if (problem.reason() == Reason.QUIET_ZONE) {
                assertThat(quality.measures().subList(0, 2))
                        .as(trial.name())
                        .anyMatch(zone -> zone.result() != Measure.Result.PASS);
            } else if (quality != null && quality.grade().isAtLeast(Grade.C)) {
                assertThat(problem.cause()).as(trial.name()).doesNotContain("irregular", "damaged");
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Symbology.class)
    void aSymbologyThatWouldBeReadIsNamedWithItsSwitch(Symbology symbology) {
        int named = 0;
        for (int seed = 1; seed < PASSES; seed += 3) {
            Trial on = trial(symbology, seed);
            String key = on.inspect().sent() == 0 ? null : switchOf(symbology);
            if (key != null) {
                Report report = new Trial(on.name(), on.scans(), on.settings().with(key, "false")).inspect();
                assertThat(Phrases.whyNothing(report))
                        .as(on.name())
                        .contains(" is switched off. Set " + key + "=true.");
                named++;
            }
        }
        assertThat(named).isPositive();
    }

    private static String switchOf(Symbology symbology) {
        return symbology.key().replaceFirst("(ean|upc).+", "ean").replaceFirst("-.+", "") + ".enabled";
    }
}
