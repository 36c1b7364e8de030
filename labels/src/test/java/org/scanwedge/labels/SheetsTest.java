package org.scanwedge.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Symbology.CODE128;
import static org.scanwedge.engine.Symbology.EAN13;
import static org.scanwedge.engine.Symbology.UPCA;
import static org.scanwedge.engine.Symbology.UPCE;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.labels.diagnosis.Finding;
import org.scanwedge.labels.diagnosis.Problem;
import org.scanwedge.labels.diagnosis.Reason;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.simulator.encoding.Barcode;

/** Each label of a picture is one entry, with a verdict of its own. */
class SheetsTest extends Proofs {
    private static final Barcode LABEL = Barcode.of(CODE128, "Lot-1234");

    @ParameterizedTest
    @ValueSource(ints = {0, 17, 33, 90, 205})
    void oneBadCopyFailsAmongGoodOnes(int degrees) throws Exception {
        Report report = inspect(sheet(degrees, bars(LABEL), bars(LABEL, 4, 0.55, Color.BLACK), bars(LABEL)));
        assertThat(report.findings()).hasSize(3).allMatch(Finding::reads);
        assertThat(report.findings()).filteredOn(report.approval()::passes).hasSize(2);
        assertThat(report.passes()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 25})
    void aVoidIsDamageOfItsOwnCopy(int degrees) throws Exception {
        BufferedImage spoilt = bars(LABEL);
        pen(spoilt, Color.WHITE).fillRect(215, 0, 24, HEIGHT);
        Report report = inspect(sheet(degrees, bars(LABEL), spoilt, bars(LABEL)));
        assertThat(report.findings()).hasSize(3);
        assertThat(report.findings().get(2).problems()).map(Problem::reason).containsExactly(Reason.DAMAGED);
    }

    @Test
    void barsThatFitNoSymbologyAreNotPassedOver() throws Exception {
        BufferedImage book = bars(Barcode.of(EAN13, "9780306406157"));
        BufferedImage spoilt = bars(Barcode.of(EAN13, "9780306406157"));
        pen(spoilt, Color.WHITE).fillRect(150, 0, 14, HEIGHT);
        pen(spoilt, Color.BLACK).fillRect(330, 60, 14, HEIGHT - 120);
        Report report = inspect(sheet(0, book, spoilt), "ean.enabled=true");
        assertThat(report.problems()).map(Problem::reason).containsExactly(Reason.UNRECOGNISED);
        assertThat(report.passes()).isFalse();
        assertThat(inspect(sheet(0, book, book), "ean.enabled=true").passes()).isTrue();
    }

    @Test
    void everyAddOnThatIsSwitchedOffIsListed() throws Exception {
        BufferedImage[] issues = Stream.of("00111", "00211", "00311")
                .map(issue -> bars(Barcode.of(UPCA, "76194134919+" + issue)))
                .toArray(BufferedImage[]::new);
        assertThat(inspect(sheet(0, issues), "ean.enabled=true").findings())
                .filteredOn(Finding::addOn)
                .map(Finding::data)
                .containsExactly("00111", "00211", "00311");
    }

    @Test
    void aLabelThatIsFoundBesideAnotherIsMeasuredOnLinesOfItsOwn() throws Exception {
        BufferedImage row = paper(900, HEIGHT);
        pen(row, Color.BLACK).drawImage(bars(Barcode.of(UPCA, "03600029145")), 0, 0, null);
        pen(row, Color.BLACK).drawImage(bars(Barcode.of(UPCE, "0425261")), 470, 0, null);
        Report report = inspect(row, "ean.enabled=true");
        assertThat(report.findings())
                .hasSize(2)
                .allMatch(label -> label.quality().scans() >= 10);
        assertThat(report.passes()).isTrue();
    }
}
