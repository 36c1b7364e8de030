package org.scanwedge.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Symbology;
import org.scanwedge.labels.diagnosis.Finding;
import org.scanwedge.labels.diagnosis.Finding.Status;
import org.scanwedge.labels.diagnosis.Problem;
import org.scanwedge.labels.diagnosis.Reason;
import org.scanwedge.labels.diagnosis.Row;
import org.scanwedge.labels.survey.Span;

class ReasonsTest extends Inspection {
    private static final Bars CODE128 = Bars.code128("Parcel 42");
    private static final Bars CODE39 = Bars.code39("PARCEL42");
    private static final Bars ITF = Bars.itf("15400141288763");

    /** The one problem of the one label, which was not read. */
    private Problem refusal(Reason reason, String recording, String... assignments) {
        Finding finding = onlyLabel(recording, assignments);
        assertThat(finding.status()).isEqualTo(Status.NOT_READ);
        assertThat(finding.problems()).extracting(Problem::reason).containsExactly(reason);
        return finding.problems().get(0);
    }

    @Test
    void quietZone() {
        for (Bars bars : List.of(CODE128, CODE39, ITF)) {
            assertThat(refusal(Reason.QUIET_ZONE, bars.boxed(200, 1200).scans(6))
                            .cause())
                    .contains("is 2.0X before the start (left);");
            assertThat(refusal(Reason.QUIET_ZONE, bars.boxed(1200, 100).scans(6))
                            .cause())
                    .contains("is 1.0X after the stop (right);");
            assertThat(refusal(Reason.QUIET_ZONE, bars.boxed(200, 250).scans(6)).cause())
                    .contains("2.0X before the start (left) and 2.5X after");
        }
    }

    @Test
    void theNarrowZoneIsMarked() {
        Row row = onlyLabel(CODE128.boxed(200, 1200).scans(6)).rows().get(0);
        assertThat(row.faults()).containsExactly(new Span(2800, 3000));
    }

    @Test
    void code128Check() {
        // 104 + 33 + 2 * 34 + 3 * 35 = 310, which is 1 modulo 103.
        var bars = Bars.code128Values(Bars.START_B, 33, 34, 35, 50, Bars.STOP);
        assertThat(refusal(Reason.CHECK_CHARACTER, bars.scans(6)).cause()).contains("found value 50, expected 1");
        assertThat(onlyLabel(bars.scans(6)).data()).isEqualTo("ABC");
    }

    @Test
    void optionalChecks() {
        // A + B + C = 33, which is X.
        assertThat(refusal(Reason.CHECK_CHARACTER, Bars.code39("ABCD").scans(6), "code39.check=strip")
                        .cause())
                .contains("found \"D\", expected \"X\"");
        assertThat(refusal(Reason.CHECK_CHARACTER, Bars.itf("019371").scans(6), "itf.check=transmit")
                        .cause())
                .contains("found \"1\", expected \"8\"");
    }

    @Test
    void length() {
        Problem problem = refusal(Reason.LENGTH, ITF.scans(6), "itf.lengths=10");
        assertThat(problem.cause()).contains("14, is outside itf.lengths=10");
        assertThat(problem.remedy()).contains("itf.lengths=10,14");
        assertThat(refusal(Reason.LENGTH, Bars.itf("1234").scans(6)).cause()).contains("4, is outside");
        assertThat(refusal(Reason.LENGTH, CODE128.scans(6), "code128.lengths=1-8")
                        .cause())
                .contains("9, is outside");
    }

    @Test
    void longerThanTheDecoderHolds() {
        assertThat(refusal(Reason.LENGTH, Bars.code39("LONG123".repeat(45)).scans(2))
                        .cause())
                .contains("more than 273");
    }

    @Test
    void symbologyOff() {
        assertThat(refusal(Reason.SYMBOLOGY_OFF, CODE39.scans(6), "code39.enabled=false")
                        .remedy())
                .contains("code39.enabled=true");
    }

    @Test
    void inverse() {
        for (Bars bars : List.of(CODE128, CODE39, ITF)) {
            assertThat(refusal(Reason.INVERSE, bars.negative().scans(6)).cause())
                    .contains("light on a dark ground");
            assertThat(refusal(Reason.INVERSE, bars.scans(6), "inverse=on").cause())
                    .contains("dark on a light");
            assertThat(onlyLabel(bars.negative().scans(6), "inverse=auto")
                            .scans()
                            .whole())
                    .isEqualTo(6);
        }
    }

    @Test
    void everyObstacleIsNamed() {
        assertThat(onlyLabel(ITF.boxed(200, 1200).scans(6), "itf.enabled=false", "itf.lengths=8")
                        .problems())
                .extracting(Problem::reason)
                .containsExactly(Reason.SYMBOLOGY_OFF, Reason.LENGTH, Reason.QUIET_ZONE);
    }

    @Test
    void beamNeverCrossesTheWholeSymbol() {
        assertThat(refusal(Reason.NEVER_WHOLE, CODE128.part(1, 45).scans(6)).cause())
                .contains("none shows the stop");
        String halves = CODE128.part(1, 45).scans(4) + CODE128.part(21, 73).scans(4);
        assertThat(refusal(Reason.NEVER_WHOLE, halves, "stitching=false").remedy())
                .contains("stitching=true");
        assertThat(onlyLabel(halves).status()).isEqualTo(Status.READ);
    }

    @Test
    void damagedCharacter() {
        // In C, a wide bar and the narrow space after it have become equal.
        assertThat(refusal(
                                Reason.DAMAGED,
                                CODE39.shift(43, -100).shift(46, -100).scans(6))
                        .cause())
                .contains("character 5 from the start, after \"PAR\"");
    }

    @Test
    void blotThatSwallowsElements() {
        var blotted = new ArrayList<>(CODE128.widths());
        blotted.set(31, blotted.get(31) + blotted.remove(32) + blotted.remove(32));
        assertThat(refusal(Reason.DAMAGED, new Bars(blotted).scans(6)).cause())
                .contains("character 6 from the start, after \"Parc\"");
    }

    @Test
    void aShortItfThatFillsTheScanLacksItsQuietZones() {
        Bars bars = Bars.itf("12345678");
        String scans = bars.set(0, 0).set(bars.widths().size() - 1, 0).scans(6);
        assertThat(refusal(Reason.QUIET_ZONE, scans).remedy()).contains("itf.lengths");
    }

    @Test
    void aHairlineInAGuardIsNamed() {
        Problem problem =
                refusal(Reason.UNCONFIRMED, ITF.set(ITF.widths().size() - 2, 25).scans(12));
        assertThat(problem.remedy()).contains("hairline", "itf.lengths");
    }

    @Test
    void whatFollowsALostBarIsNotQuoted() {
        String scan = """
                480 40 40 40 40 160 40 40 120 80 40 40 40 40 40 40 40 40 160 40 120 40 80 40 40 40 40 40 120 40 80 40 200 40 \
                80 40 80 40 40 40 120 40 80 40 120 40 40 40 80 40 40 80 80 40 80 40 120 40 40 40 40 40 40 160 40 40 480
                """;
        assertThat(refusal(Reason.DAMAGED, scan.repeat(6), "code93.enabled=true")
                        .cause())
                .contains("character 6 from the start, after \"K782\"");
    }

    @Test
    void tooFewScans() {
        Problem problem = refusal(Reason.UNCONFIRMED, CODE39.scans(1));
        assertThat(problem.cause()).contains("1 scan, too few");
        assertThat(problem.remedy()).contains("scanner=wand");
        assertThat(refusal(Reason.UNCONFIRMED, CODE128.scans(3), "redundancy=4").cause())
                .contains("3 scans", "redundancy=4");
    }

    @Test
    void invalidData() {
        assertThat(refusal(Reason.INVALID, Bars.code128("AB", 98, 98).scans(6)).cause())
                .contains("function characters");
    }

    @Test
    void programmingLabel() {
        String label = Bars.code128("itf.lengths=8", Bars.FNC3).scans(6);
        assertThat(onlyLabel(label).status()).isEqualTo(Status.PROGRAMMING);
        assertThat(onlyLabel(label).problems().get(0).cause()).contains("It set itf.lengths");
        assertThat(onlyLabel(label, "lock=12").problems().get(0).cause()).contains("refused: programming is locked");
        assertThat(refusal(Reason.PROGRAMMING, label, "programming=false").cause())
                .contains("programming is off");
        assertThat(inspect(label + ITF.scans(6))
                        .findings()
                        .get(1)
                        .problems()
                        .get(0)
                        .cause())
                .contains("itf.lengths=8");
    }

    @Test
    void heldPart() {
        String part = Bars.code128("First ", Bars.FNC2).scans(4);
        assertThat(onlyLabel(part).status()).isEqualTo(Status.HELD);
        assertThat(onlyLabel(part).problems().get(0).cause()).contains("dropped");
        var joined = inspect(part + "900\n".repeat(80) + CODE128.scans(4));
        assertThat(joined.messages().get(0).data()).isEqualTo("First Parcel 42");
        assertThat(joined.findings()).extracting(Finding::status).containsExactly(Status.HELD, Status.READ);
        assertThat(joined.findings().get(0).problems().get(0).cause()).contains("sent in front");
    }

    @Test
    void clutterIsNoLabel() {
        var random = new Random(1);
        var recording = new StringBuilder();
        for (int scan = 0; scan < 300; scan++) {
            recording.append(random.ints(200, 0, 100)
                    .mapToObj(n -> String.valueOf(n < 3 ? 1200 : 70 + 3 * n))
                    .collect(Collectors.joining(" ", "", "\n")));
        }
        var report = inspect(recording.toString());
        assertThat(report.findings()).isEmpty();
        assertThat(report.problems()).extracting(Problem::reason).containsExactly(Reason.UNRECOGNISED);
    }

    @Test
    void noSymbolIsOnlyForScansWithoutBars() {
        assertThat(inspect("900 40 80 40 900\n".repeat(5)).problems())
                .extracting(Problem::reason)
                .containsExactly(Reason.NO_SYMBOL);
        String blank = "P2 400 2 255\n" + "200 204 198 203 ".repeat(200);
        assertThat(inspect(blank).problems()).extracting(Problem::reason).containsExactly(Reason.NO_SYMBOL);
    }

    @Test
    void theUnmetRuleIsNamed() {
        assertThat(refusal(Reason.UNCONFIRMED, CODE39.scans(1)).rule()).isEqualTo("confirmed");
        Problem cut = refusal(Reason.UNCONFIRMED, ITF.scans(3));
        assertThat(cut.rule()).isEqualTo("guards-confirmed");
        assertThat(cut.cause()).contains("3 scans, too few to confirm it: it needs 4");
        assertThat(onlyLabel(ITF.scans(4)).status()).isEqualTo(Status.READ);
    }

    @Test
    void anEditingRuleDropsIt() {
        assertThat(refusal(Reason.DROPPED, CODE128.scans(6), "edit.1=any * -> {drop}")
                        .cause())
                .contains("an editing rule refuses");
    }

    @ParameterizedTest
    @CsvSource({
        "EAN13, 9780306406157, 9780306406157, ean, 11X",
        "UPCA, 036000291452, 0036000291452, ean, 9X",
        "UPCE, 04252614, 0042100005264, ean, 9X",
        "EAN8, 96385074, 96385074, ean, 7X",
        "CODABAR, A40156B, 40156, codabar, 10X",
        "CODE93, Code 93, Code 93, code93, 10X"
    })
    void optionalSymbologies(Symbology symbology, String data, String sent, String key, String zone) {
        Bars bars = Bars.of(symbology, data);
        String on = key + ".enabled=true";
        assertThat(refusal(Reason.SYMBOLOGY_OFF, bars.scans(6)))
                .extracting(Problem::cause, Problem::remedy)
                .containsExactly(symbology.title() + " is switched off.", "Set " + on + ".");
        assertThat(onlyLabel(bars.scans(6), on))
                .extracting(
                        Finding::status,
                        Finding::symbology,
                        Finding::data,
                        label -> label.quality().decodability())
                .containsExactly(Status.READ, symbology, sent, 1.0);
        assertThat(refusal(Reason.QUIET_ZONE, bars.boxed(200, 1200).scans(6), on)
                        .cause())
                .contains("2.0X before the start (left); it should be " + zone);
        assertThat(refusal(Reason.QUIET_ZONE, bars.boxed(1200, 200).scans(6), on)
                        .cause())
                .contains("2.0X after the stop");
        assertThat(refusal(Reason.INVERSE, bars.negative().scans(6), on).cause())
                .contains("light on a dark");
    }

    @Test
    void eanCheck() {
        // The last digit, 7, is 1 3 1 2; a 3 is 1 4 1 1.
        Bars wrong = Bars.of(Symbology.EAN13, "9780306406157").set(54, 400).set(56, 100);
        assertThat(refusal(Reason.CHECK_CHARACTER, wrong.scans(6), "ean.enabled=true")
                        .cause())
                .contains("found value 3, expected 7");
        assertThat(onlyLabel(wrong.scans(6), "ean.enabled=true").data()).isEqualTo("9780306406153");
    }

    @Test
    void addOns() {
        String book =
                Bars.of(Symbology.EAN13, "9780306406157+52495").set(60, 1100).scans(12);
        assertThat(inspect(book, "ean.enabled=true").findings())
                .extracting(
                        Finding::status,
                        Finding::addOn,
                        Finding::data,
                        label -> label.problems().stream().map(Problem::remedy).toList())
                .containsExactlyInAnyOrder(
                        tuple(Status.READ, false, "9780306406157", List.of()),
                        tuple(Status.NOT_READ, true, "52495", List.of("Set ean.addons=auto.")));
        assertThat(inspect(book, "ean.enabled=true", "ean.addons=auto").findings())
                .extracting(Finding::status)
                .containsExactly(Status.READ, Status.READ);
        String alone = Bars.of(Symbology.EAN13, "9780306406157").scans(12);
        assertThat(refusal(Reason.UNPAIRED, alone, "ean.enabled=true", "ean.addons=required")
                        .remedy())
                .contains("ean.addons=auto");
    }

    @Test
    void whatBothEndsShowIsGivenOnce() {
        String ends = ITF.part(1, 55).scans(4) + ITF.part(25, 77).scans(4);
        assertThat(onlyLabel(ends, "stitching=false").data()).isEqualTo("1540014128\u20268763");
    }

    @Test
    void anAddOnThatComesTooLateIsNotToldToSetWhatIsSet() {
        String alone = Bars.of(Symbology.EAN13, "9780306406157").scans(30);
        String both = Bars.of(Symbology.EAN13, "9780306406157+52495").scans(12);
        Finding addOn = inspect(alone + both, "ean.enabled=true", "ean.addons=auto")
                .findings()
                .get(1);
        assertThat(addOn.problems())
                .singleElement()
                .extracting(Problem::remedy)
                .asString()
                .contains("ean.addons=required");
    }

    @Test
    void oneCrampedScanDoesNotHideAShortLabel() {
        Bars carton = Bars.itf("942567");
        assertThat(refusal(Reason.UNCONFIRMED, carton.boxed(200, 1200).scans(1) + "900\n".repeat(3) + carton.scans(2))
                        .cause())
                .contains("2 scans");
    }

    @Test
    void aFlawOfTheFileIsNotBlamedOnTheFocus() {
        assertThat(inspect(("800 810 805 90 95 92 ".repeat(50) + "\n").repeat(3) + "800 801 802 803 ".repeat(200))
                        .problems())
                .extracting(Problem::cause, Problem::remedy)
                .containsExactly(
                        tuple("The numbers look like light levels, not counts.", "If they are, add --samples."));
        assertThat(inspect("time,a\n0,1\n1,1\n").problems())
                .extracting(Problem::reason, Problem::cause)
                .containsExactly(tuple(Reason.NO_SYMBOL, "No bar signal: the level never changes."));
    }
}
