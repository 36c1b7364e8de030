package org.scanwedge.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scanwedge.engine.Symbology.CODE128;
import static org.scanwedge.engine.Symbology.CODE39;
import static org.scanwedge.engine.Symbology.EAN13;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.scans.Picture;
import org.scanwedge.labels.diagnosis.Finding;
import org.scanwedge.labels.diagnosis.Inspector;
import org.scanwedge.labels.diagnosis.Problem;
import org.scanwedge.labels.diagnosis.Reason;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.labels.quality.Grade;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.optics.Camera;
import org.scanwedge.simulator.optics.Clip;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Factor;
import org.scanwedge.simulator.optics.Item;
import org.scanwedge.simulator.optics.Pose;
import org.scanwedge.simulator.optics.Print;

/** Simulated pictures and video. */
class FramesTest {
    private static final int SIDE = 600;
    private static final Barcode BOOK = Barcode.of(EAN13, "9780306406157");

    private final Random random = new Random(1);

    private byte[] shot(Barcode label, int degrees, Conditions conditions) {
        Item item = new Item(new Print(List.of(label), conditions, random));
        return new Camera(SIDE, SIDE, conditions, random).shoot(List.of(new Pose(item, 0, 0, degrees)));
    }

    private static Report inspect(Picture picture) {
        return Inspector.inspect(scans -> scans.picture(0, picture), Settings.defaults());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 17, 25, 33, 90, 200})
    void aTurnedLabelIsOneFindingAndIsGraded(int degrees) {
        Report report = inspect(Picture.of(SIDE, SIDE, shot(Barcode.of(CODE39, "AS3KUMY0"), degrees, Conditions.GOOD)));
        assertThat(report.sent()).isOne();
        assertThat(report.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.status()).isEqualTo(Finding.Status.READ);
            assertThat(finding.quality().scans()).isGreaterThanOrEqualTo(10);
            assertThat(finding.quality().grade()).isEqualTo(Grade.A);
        });
    }

    @Test
    void aBlurredLabelThatIsSwitchedOffIsNamedWithThePixelsOfThePicture() {
        Report report = inspect(Picture.of(SIDE, SIDE, shot(BOOK, 40, Conditions.GOOD.with(Factor.DEFOCUS, 1))));
        assertThat(report.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.problems()).map(Problem::reason).containsExactly(Reason.SYMBOLOGY_OFF);
            assertThat(finding.blur().pixels()).isCloseTo(3, within(0.1));
        });
    }

    @Test
    void aLabelIsExplainedInTheRenderingThatShowsIt() {
        byte[] second = shot(BOOK, 10, Conditions.GOOD);
        Report report = inspect(new Picture(SIDE, SIDE, List.of(() -> new byte[SIDE * SIDE], () -> second)));
        assertThat(report.findings()).map(Finding::data).containsExactly("9780306406157");
    }

    @Test
    void aBlankPictureShowsNoSymbol() {
        Report report = inspect(Picture.of(SIDE, SIDE, new byte[SIDE * SIDE]));
        assertThat(report.problems()).map(Problem::reason).containsExactly(Reason.NO_SYMBOL);
    }

    @Test
    void theScansOfAVideoAreItsFrames() {
        Conditions moving = Conditions.GOOD.with(Factor.TILT, 30).with(Factor.DRIFT, 20);
        List<Print> prints = List.of(Barcode.of(CODE128, "First"), BOOK).stream()
                .map(label -> new Print(List.of(label), moving, random))
                .toList();
        Clip clip = new Clip(prints, moving, 8, random);
        Report report = Inspector.inspect(scans -> clip.play(0, scans, done -> {}), Settings.defaults());
        assertThat(report.scans()).isEqualTo(clip.length());
        assertThat(report.findings())
                .map(Finding::status)
                .containsExactly(Finding.Status.READ, Finding.Status.NOT_READ);
        assertThat(report.findings().get(0).scans().last()).isEqualTo(8);
    }
}
