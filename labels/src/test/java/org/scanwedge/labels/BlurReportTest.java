package org.scanwedge.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.labels.diagnosis.Finding;
import org.scanwedge.labels.diagnosis.Inspector;
import org.scanwedge.labels.diagnosis.Problem;
import org.scanwedge.labels.diagnosis.Reason;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.labels.drawing.Svg;
import org.scanwedge.labels.report.JsonReport;
import org.scanwedge.labels.report.PictureReport;
import org.scanwedge.labels.report.TextReport;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Factor;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.ScanHead;

class BlurReportTest {
    private static Report inspect(Symbology symbology, String data, double blur, int lines) {
        return inspect(symbology, data, blur, lines, Settings.defaults());
    }

    private static Report inspect(Symbology symbology, String data, double blur, int lines, Settings settings) {
        var random = new Random(1);
        Conditions conditions = Conditions.GOOD.with(Factor.BLUR, blur).with(Factor.PIXELS, 4);
        var print = new Print(List.of(Barcode.of(symbology, data)), conditions, random);
        var scans = ScanHead.SENSOR.pass(print, conditions, 0, lines, random);
        return Inspector.inspect(consumer -> scans.forEach(scan -> scan.sendTo(consumer)), settings);
    }

    @ParameterizedTest
    @CsvSource({"0.8", "1.1"})
    void saysThatALabelWasReadThroughBlurAndHowMuch(double blur) {
        Report report = inspect(Symbology.CODE128, "Out of focus", blur, 6);
        assertThat(report.findings()).extracting(Finding::status).containsExactly(Finding.Status.READ);
        Finding.Blur found = report.findings().get(0).blur();
        assertThat(found.spot()).isCloseTo(blur, within(0.1));
        assertThat(found.pixels()).isCloseTo(4, within(0.05));
        assertThat(TextReport.of(report)).contains("Read through a blur of", "on 6 scans, at 4.0 pixels a module");
        assertThat(JsonReport.of(report)).contains("\"blur\":{\"scans\":6,");
        assertThat(Svg.of(PictureReport.of(report))).contains("Read through a blur of");
    }

    @Test
    void namesDeblurIfThatWouldReadALabel() {
        Settings off = Settings.defaults().with("deblur", "false");
        List<Finding> findings =
                inspect(Symbology.CODE128, "Out of focus", 0.9, 6, off).findings();
        assertThat(findings).extracting(Finding::data).containsExactly("Out of focus");
        assertThat(findings.get(0).problems()).extracting(Problem::reason).containsExactly(Reason.DEBLUR_OFF);
    }

    @Test
    void saysNothingOfBlurWhereEdgesRead() {
        assertThat(inspect(Symbology.CODE128, "In focus", 0.2, 6)
                        .findings()
                        .get(0)
                        .blur())
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "EAN13, 9780306406157, 6, SYMBOLOGY_OFF",
        "ITF, 1234567890, 3, UNCONFIRMED",
        "CODE39, AB12CD34, 1, UNCONFIRMED"
    })
    void saysWhyABlurredLabelWasNotRead(Symbology symbology, String data, int lines, Reason reason) {
        List<Finding> findings = inspect(symbology, data, 0.95, lines).findings();
        assertThat(findings).extracting(Finding::data).containsExactly(data);
        assertThat(findings.get(0).problems()).extracting(Problem::reason).containsExactly(reason);
    }
}
