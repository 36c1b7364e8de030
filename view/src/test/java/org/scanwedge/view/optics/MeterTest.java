package org.scanwedge.view.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.optics.Camera;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Factor;
import org.scanwedge.simulator.optics.Item;
import org.scanwedge.simulator.optics.Pose;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.ScanHead;
import org.scanwedge.view.history.History;
import org.scanwedge.view.history.KeptScan;
import org.scanwedge.view.history.Tap;

class MeterTest {
    private static final Barcode LABEL = Barcode.of(Symbology.ITF, "15400141288763");
    private static final Barcode EAN = Barcode.of(Symbology.EAN13, "4006381333931");

    private final Random random = new Random(1);
    private final Meter meter = new Meter();

    @ParameterizedTest
    @CsvSource({"1.5, 0.4, CLOSER", "2.5, 0.25, GOOD", "3, 0.45, GOOD", "3, 1, FOCUS", "4, 0.3, GOOD"})
    void theFiguresAreThoseOfTheSimulatedOptics(double pixels, double blur, Advice advice) {
        var conditions = Conditions.GOOD.with(Factor.PIXELS, pixels).with(Factor.BLUR, blur);
        for (Scene scene : List.of(sense(conditions, level -> level), film(conditions, 25, LABEL))) {
            assertThat(scene.optics().module()).isCloseTo(pixels, withinPercentage(12));
            assertThat(scene.optics().blur()).isCloseTo(blur, within(0.12));
            assertThat(scene.optics().contrast()).isBetween(0.5, 0.75);
            assertThat(scene.optics().white() + scene.optics().black()).isZero();
            assertThat(adviceOn(scene)).isEqualTo(advice);
        }
    }

    @Test
    void theLightGetsItsAdvice() {
        assertThat(adviceOn(sense(Conditions.GOOD, level -> Math.min(3 * level / 2, 255))))
                .isEqualTo(Advice.GLARE);
        assertThat(adviceOn(sense(Conditions.GOOD, level -> level / 5))).isEqualTo(Advice.FAINT);
        assertThat(adviceOn(sense(Conditions.GOOD, level -> level % 3))).isEqualTo(Advice.TOO_DARK);
    }

    @Test
    void aSensorsScaleIsThatOfItsBits() {
        Scene scene = sense(Conditions.GOOD, level -> 16 * level);
        assertThat(scene.fullScale()).isEqualTo(4095);
        assertThat(scene.optics().contrast()).isBetween(0.6, 0.75);
    }

    @Test
    void barsTooBlurredToReadStillAskForTheLens() {
        assertThat(adviceOn(sense(Conditions.GOOD.with(Factor.BLUR, 1.8), level -> level)))
                .isEqualTo(Advice.ILLEGIBLE);
    }

    @Test
    void countsGiveTheirModuleAndNoOptics() {
        var print = new Print(List.of(LABEL), Conditions.GOOD, random);
        Scene scene = measure(ScanHead.LASER.scan(print, Conditions.GOOD, 0, 0, 1, random)::sendTo);
        assertThat(scene.optics().module()).isCloseTo(41, withinPercentage(10));
        assertThat(scene.optics().blur()).isNaN();
        assertThat(adviceOn(scene)).isEqualTo(Advice.GOOD);
    }

    @Test
    void aLabelWithoutItsQuietZonesIsStillInView() {
        var cramped = Conditions.GOOD.with(Factor.MARGIN, 2).with(Factor.CLUTTER, 6);
        var print = new Print(List.of(Barcode.of(Symbology.CODE128, "Cramped")), cramped, random);
        assertThat(adviceOn(measure(ScanHead.LASER.scan(print, cramped, 0, 0, 1, random)::sendTo)))
                .isEqualTo(Advice.UNREAD);
    }

    @Test
    void eachLabelIsOutlinedWhetherOrNotItsSymbologyIsOn() {
        Scene scene = film(Conditions.GOOD, 0, LABEL, EAN);
        assertThat(scene.outlines()).extracting(Outline::reads).containsExactly(true, false);
        List<Integer> corners = scene.outlines().get(1).place();
        // 95 modules of 3 pixels, about the middle of the frame.
        assertThat(Math.min(corners.get(0), corners.get(2))).isCloseTo(400 - 142, within(4));
        assertThat(Math.max(corners.get(0), corners.get(2))).isCloseTo(400 + 142, within(4));
        assertThat((corners.get(1) + corners.get(7)) / 2).isCloseTo(380, within(10));
        assertThat(adviceOn(film(Conditions.GOOD, 0, EAN))).isEqualTo(Advice.UNREAD);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1, 1", "640, 480, 640, 480", "4000, 30, 1333, 10", "2, 5000, 1, 1666"})
    void aFrameOfAnySizeGetsAPicture(int width, int height, int shownWidth, int shownHeight) throws IOException {
        byte[] grey = new byte[width * height];
        Arrays.fill(grey, (byte) 100);
        Scene scene = measure(tap -> tap.frame(0, grey, 0, width, height, width));
        var picture = ImageIO.read(new ByteArrayInputStream(scene.jpeg()));
        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(shownWidth, shownHeight);
        assertThat(picture.getRaster().getSample(0, 0, 0)).isEqualTo(100);
        assertThat(scene.outlines()).isEmpty();
    }

    private static Advice adviceOn(Scene scene) {
        return Advice.on(Figures.of(List.of(scene)));
    }

    private Scene sense(Conditions conditions, IntUnaryOperator exposure) {
        var line = ScanHead.SENSOR.scan(new Print(List.of(LABEL), conditions, random), conditions, 0, 0, 1, random);
        int[] samples = Arrays.stream(line.values()).map(exposure).toArray();
        return measure(tap -> tap.samples(0, samples, 0, samples.length));
    }

    private Scene film(Conditions conditions, double degrees, Barcode... labels) {
        Pose[] poses = new Pose[labels.length];
        Arrays.setAll(
                poses,
                i -> new Pose(new Item(new Print(List.of(labels[i]), conditions, random)), 0, 160 * i - 80, degrees));
        byte[] grey = new Camera(800, 600, conditions, random).shoot(List.of(poses));
        return measure(tap -> tap.frame(0, grey, 0, 800, 600, 800));
    }

    private Scene measure(Consumer<ScanConsumer> input) {
        var history = new History(1 << 20);
        var tap = new Tap();
        var scan = new KeptScan();
        tap.fill(history);
        input.accept(tap);
        assertThat(history.read(0, scan)).isTrue();
        return meter.measure(scan, Settings.defaults());
    }
}
