package org.scanwedge.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.labels.diagnosis.Finding;
import org.scanwedge.labels.diagnosis.Finding.Scans;
import org.scanwedge.labels.diagnosis.Finding.Status;
import org.scanwedge.labels.diagnosis.Inspector;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.labels.drawing.Svg;
import org.scanwedge.labels.report.JsonReport;
import org.scanwedge.labels.report.Phrases;
import org.scanwedge.labels.report.PictureReport;
import org.scanwedge.labels.report.TextReport;
import org.scanwedge.simulator.encoding.Encoding;
import org.scanwedge.simulator.encoding.Feature;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Factor;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.ScanHead;

/** How the scans of a recording are sorted into labels. */
class RecordingsTest extends Inspection {
    private static final String PAUSE = "900\n".repeat(60);

    @Test
    void countsScansByDirection() {
        var bars = Bars.code128("Parcel 42");
        assertThat(onlyLabel("900\n" + bars.scans(5) + bars.part(1, 45).scans(1))
                        .scans())
                .isEqualTo(new Scans(2, 7, 6, 3, 2));
    }

    @Test
    void reportsEachOfSeveralLabels() {
        String recording = Bars.code39("SN1001").scans(6)
                + Bars.code39("SN1002").boxed(200, 1200).scans(6)
                + Bars.itf("1234").beside(Bars.code128("Right")).scans(6);
        assertThat(inspect(recording).findings())
                .extracting(Finding::data, Finding::status)
                .containsExactlyInAnyOrder(
                        tuple("SN1001", Status.READ),
                        tuple("SN1002", Status.NOT_READ),
                        tuple("1234", Status.NOT_READ),
                        tuple("Right", Status.READ));
    }

    @Test
    void aLabelThatReturnsIsOneLabel() {
        var bars = Bars.code39("AGAIN");
        var report = inspect(bars.scans(1) + PAUSE + bars.scans(4) + PAUSE + bars.scans(4));
        assertThat(report.sent()).isEqualTo(2);
        assertThat(report.findings())
                .extracting(Finding::status, finding -> finding.scans().whole())
                .containsExactly(tuple(Status.READ, 9L));
    }

    @Test
    void aLabelThatOutstaysAPassIsStillRead() {
        assertThat(onlyLabel(Bars.code128("A").scans(5000)))
                .extracting(Finding::status, finding -> finding.scans().whole())
                .containsExactly(Status.READ, 5000L);
    }

    @Test
    void bothHalvesOfAnIsbtPairAreRead() {
        var report =
                inspect(Bars.code128("=A123").beside(Bars.code128("=%5100")).scans(6), "code128.isbt=true");
        assertThat(report.sent()).isEqualTo(1);
        assertThat(report.findings())
                .extracting(Finding::status, finding -> finding.scans().whole())
                .containsExactly(tuple(Status.READ, 6L), tuple(Status.READ, 6L));
    }

    @Test
    void listsAThousandLabelsAndSaysThatThereAreMore() {
        String swipes = IntStream.range(0, 1005)
                .mapToObj(n -> Bars.code128("N" + n).scans(1))
                .collect(Collectors.joining());
        var report = inspect(swipes, "scanner=wand");
        assertThat(report.sent()).isEqualTo(1005);
        assertThat(report.findings()).hasSize(1000);
        assertThat(report.messages()).hasSize(1000);
        assertThat(report.truncated()).isTrue();
    }

    @Test
    void readsLineSensorRows() {
        var widths = Bars.code39("ROWS").boxed(200, 1200).widths();
        String row = IntStream.range(0, widths.size())
                .mapToObj(i -> (i % 2 == 0 ? "220 " : "30 ").repeat(widths.get(i) / 25))
                .collect(Collectors.joining());
        String picture = "P2 " + row.split(" ").length + " 4 255\n" + row.repeat(4);
        assertThat(onlyLabel(picture).problems().get(0).cause()).contains("2.0X before");
    }

    private static Report blurred(Encoding encoding, String data, Settings settings) {
        var random = new Random(1);
        Conditions conditions = Conditions.GOOD.with(Factor.BLUR, 0.9).with(Factor.PIXELS, 4);
        var print = new Print(List.of(encoding.encode(data)), conditions, random);
        var lines = ScanHead.SENSOR.pass(print, conditions, 0, 8, random);
        return Inspector.inspect(consumer -> lines.forEach(line -> line.sendTo(consumer)), settings);
    }

    @Test
    void saysHowMuchBlurALabelWasReadThrough() {
        Report report = blurred(Encoding.code128(), "Parcel 42", Settings.defaults());
        Finding label = report.findings().get(0);
        assertThat(report.findings())
                .extracting(Finding::status, Finding::data, Finding::quality)
                .containsExactly(tuple(Status.READ, "Parcel 42", null));
        assertThat(label.blur().spot()).isBetween(0.8, 1.0);
        assertThat(label.blur().pixels()).isBetween(3.9, 4.1);
        assertThat(TextReport.of(report))
                .contains("Read through a blur of 0.9X on 8 scans, at 4.0 pixels a module and 57% contrast.");
        assertThat(JsonReport.of(report)).contains("\"blur\":{\"scans\":8,\"spot\":0.");
        assertThat(Svg.of(PictureReport.of(report))).contains("Start B", ">P<");
    }

    @Test
    void namesABlurredSymbologyThatIsOff() {
        Report report = blurred(new Encoding(Symbology.EAN13, 2.5, Set.of()), "9780306406157", Settings.defaults());
        assertThat(Phrases.whyNothing(report)).isEqualTo("EAN-13 is switched off. Set ean.enabled=true.");
    }

    @Test
    void aBlurredPinIsNotDrawn() {
        Report report = blurred(Encoding.code128(Feature.PROGRAM), "unlock=QZWK", Settings.defaults());
        assertThat(report.findings()).extracting(Finding::data).containsExactly("unlock=****");
        assertThat(report.findings().get(0).rows())
                .isNotEmpty()
                .allMatch(row -> row.sweep().samples() == 0);
        assertThat(Svg.of(PictureReport.of(report))).doesNotContain(">Q<", ">Z<");
    }
}
