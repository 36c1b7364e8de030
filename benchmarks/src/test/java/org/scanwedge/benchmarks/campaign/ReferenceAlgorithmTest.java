package org.scanwedge.benchmarks.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.optics.Conditions;

class ReferenceAlgorithmTest {
    @ParameterizedTest
    @EnumSource(names = {"CODE128", "CODE39", "ITF", "EAN13", "EAN8", "UPCA", "UPCE"})
    void aPerfectLabelDecodesBothWays(Symbology symbology) {
        Rig rig = new Rig(Settings.defaults(), new Random(1));
        for (int i = 0; i < 300; i++) {
            Text text = rig.text(symbology);
            Barcode label = i % 2 == 0 ? rig.label(text) : rig.label(text).upsideDown();
            assertThat(ReferenceAlgorithm.decode(symbology, label.widths())).contains(text.asSent());
        }
    }

    @Test
    void code128FollowsShiftsAndChangesOfSet() {
        String data = "a\tb\t\t\tc123456d";
        assertThat(ReferenceAlgorithm.decode(
                        Symbology.CODE128, Barcode.of(Symbology.CODE128, data).widths()))
                .contains(new Text(Symbology.CODE128, data));
    }

    @Test
    void elementsThatSwapWidthsMakeAnotherSymbolOrNone() {
        double[] widths = Barcode.of(Symbology.CODE39, "1", 2).widths();
        widths[13] -= 1;
        widths[14] += 1;
        assertThat(ReferenceAlgorithm.decode(Symbology.CODE39, widths)).isEmpty();

        widths = Barcode.of(Symbology.CODE39, "1", 2).widths();
        widths[10] -= 1;
        widths[12] += 1;
        assertThat(ReferenceAlgorithm.decode(Symbology.CODE39, widths)).contains(new Text(Symbology.CODE39, "2"));
    }

    @Test
    void aMisprintIsExcusedAndNothingElse() {
        Rig rig = new Rig(Settings.defaults(), new Random(1));
        Text meant = new Text(Symbology.CODE39, "PART-1");
        Trial trial = rig.laser(List.of(meant), List.of(Barcode.of(Symbology.CODE39, "PART-2")), Conditions.GOOD, 12);
        assertThat(trial.misprints()).containsExactly(new Text(Symbology.CODE39, "PART-2"));

        Tally tally = new Tally();
        tally.add("excused", trial.withMisprintsAllowed());
        tally.add(
                "other",
                trial.withMisprintsAllowed()
                        .withScans(Scenario.CLEAN_CODE39
                                .trial(Settings.defaults(), 1, 0)
                                .scans()));
        assertThat(tally.failures()).singleElement().asString().startsWith("other");
    }

    @Test
    void inkSpreadDoesNotTurnOneIntoSeven() {
        double[] widths = Barcode.of(Symbology.EAN13, "1728172817286").widths();
        Arrays.setAll(widths, i -> widths[i] + (i % 2 == 0 ? 0.6 : -0.6));
        assertThat(ReferenceAlgorithm.decode(Symbology.EAN13, widths))
                .contains(new Text(Symbology.EAN13, "1728172817286"));
    }

    @Test
    void aWrongCheckCharacterIsNoSymbol() {
        double[] widths = Barcode.of(Symbology.CODE128, "ab").widths();
        System.arraycopy(widths, 6, widths, 12, 6);
        assertThat(ReferenceAlgorithm.decode(Symbology.CODE128, widths)).isEmpty();
    }
}
