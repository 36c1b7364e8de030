package org.scanwedge.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Symbology.CODE128;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Symbology;
import org.scanwedge.labels.diagnosis.Approval;
import org.scanwedge.labels.diagnosis.Finding;
import org.scanwedge.labels.diagnosis.Reason;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.labels.quality.Grade;
import org.scanwedge.labels.quality.Measure;
import org.scanwedge.labels.report.JsonReport;
import org.scanwedge.labels.report.TextReport;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoding;
import org.scanwedge.simulator.encoding.Feature;

class ApprovalTest extends Proofs {
    private static final Barcode LABEL = Barcode.of(CODE128, "Lot-1234");

    private static Measure contrast(Report report) {
        return report.findings().get(0).quality().measure(Measure.Kind.CONTRAST).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"000000, 1, true", "0000FF, 1, true", "C8C8C8, 0.22, true", "E6E6E6, 0.1, false", "FF0000, 0, false"})
    void contrastIsTakenInRedLight(String colour, double contrast, boolean passes) throws Exception {
        Report report = inspect(sheet(20, bars(LABEL, 4, 0, new Color(Integer.parseInt(colour, 16)))));
        assertThat(contrast(report).value()).isEqualTo(contrast);
        assertThat(failures(report, 0)).isEqualTo(passes ? List.of() : List.of(Reason.CONTRAST));
    }

    @ParameterizedTest
    @CsvSource({"255, 0.39", "1000, 0.1"})
    void theContrastOfSamplesIsAShareOfTheFilesFullScale(int white, double contrast) throws Exception {
        BufferedImage image = bars(LABEL);
        String row = IntStream.range(0, image.getWidth())
                .mapToObj(x -> (image.getRGB(x, HEIGHT / 2) & 1) == 0 ? "100 " : "200 ")
                .collect(Collectors.joining());
        Path file = Files.writeString(
                folder.resolve("a.pgm"), "P2 " + image.getWidth() + " 3 " + white + " " + row.repeat(3));
        assertThat(contrast(inspect(file)).value()).isEqualTo(contrast);
    }

    @Test
    void aPictureOfSixteenBitsIsNotStretched() throws Exception {
        BufferedImage image = bars(LABEL);
        BufferedImage deep = new BufferedImage(image.getWidth(), HEIGHT, BufferedImage.TYPE_USHORT_GRAY);
        for (int i = 0; i < image.getWidth() * HEIGHT; i++) {
            int x = i / HEIGHT;
            deep.getRaster().setSample(x, i % HEIGHT, 0, (image.getRGB(x, i % HEIGHT) & 1) == 0 ? 6_554 : 13_107);
        }
        assertThat(contrast(inspect(deep)).value()).isEqualTo(0.1);
    }

    @ParameterizedTest
    @CsvSource({"0.5, Add a bar reduction of 0.5", "-0.5, Lessen the bar reduction by 0.5"})
    void inkSpreadIsMetWithABarReduction(double ink, String remedy) throws Exception {
        Report report = inspect(bars(LABEL, 8, ink, Color.BLACK));
        assertThat(failures(report, 0)).containsExactly(Reason.DECODABILITY, Reason.INK_SPREAD);
        assertThat(TextReport.of(report)).containsOnlyOnce(remedy).contains("Verdict: FAIL");
    }

    @Test
    void theLeastGradeIsTheUsersChoice() throws Exception {
        Finding label = inspect(bars(LABEL, 8, 0.25, Color.BLACK)).findings().get(0);
        assertThat(label.quality().grade()).isEqualTo(Grade.B);
        assertThat(new Approval(Grade.B).passes(label)).isTrue();
        assertThat(new Approval(Grade.A).passes(label)).isFalse();
    }

    @Test
    void aQuietZoneThatIsCroppedAwayDoesNotPass() throws Exception {
        BufferedImage whole = bars(LABEL);
        assertThat(inspect(whole.getSubimage(16, 0, whole.getWidth() - 32, HEIGHT))
                        .passes())
                .isTrue();
        assertThat(failures(inspect(whole.getSubimage(40, 0, whole.getWidth() - 40, HEIGHT)), 0))
                .containsExactly(Reason.QUIET_ZONE);
    }

    @Test
    void dataBarHasFieldsAndAGradeButNoQuietZones() throws Exception {
        Barcode label = Barcode.of(Symbology.DATABAR_EXPANDED, "(01)09501101530003(10)AB");
        Report report = inspect(sheet(25, bars(label)), "databar.enabled=true");
        assertThat(report.passes()).isTrue();
        assertThat(TextReport.of(report)).contains("(10) BATCH/LOT: AB").doesNotContain("quiet zone");
    }

    @Test
    void gs1FieldsAreNamedAndEachFaultIsAProblem() throws Exception {
        int fnc1 = 102;
        Report report = inspect(Bars.code128("010950110153000417271331", fnc1).scans(4));
        assertThat(TextReport.of(report))
                .contains(
                        "(01) GTIN: 09501101530004",
                        "(17) USE BY or EXPIRY: 271331",
                        "check digit must be 3",
                        "not a date");
        assertThat(failures(report, 0)).containsExactly(Reason.GS1, Reason.GS1);
        assertThat(JsonReport.of(report))
                .contains(
                        "\"problems\":[{\"reason\":\"gs1\"",
                        "{\"ai\":\"01\",\"title\":\"GTIN\",\"value\":\"09501101530004\"}");
        assertThat(inspect(bars(Encoding.code128(Feature.GS1).encode("(10)AB(17)271231")))
                        .passes())
                .isTrue();
    }
}
