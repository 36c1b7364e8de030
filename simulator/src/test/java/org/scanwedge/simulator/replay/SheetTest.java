package org.scanwedge.simulator.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Symbology.CODE128;
import static org.scanwedge.engine.Symbology.CODE39;
import static org.scanwedge.engine.Symbology.ITF;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoding;
import org.scanwedge.simulator.encoding.Feature;

class SheetTest {
    private static final Barcode BOX = Barcode.of(CODE128, "Box-2041");

    @Test
    void aLabelIsSentOnceAtAnyAngle() throws IOException {
        for (Barcode label : new Barcode[] {BOX, Barcode.of(CODE39, "A-17"), Barcode.of(ITF, "15400141288763")}) {
            Sheet sheet = new Sheet(380, 130).label(label, 40, 20, 2.3, 70).text(120, 94, 8);
            for (int degrees = label.text().length(); degrees < 360; degrees += 19) {
                assertThat(sheet.read(degrees)).as(degrees + " degrees").containsExactly(label.text());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1.6, 40", "2, 20", "12, 300"})
    void fineLowAndLargeLabelsAreFound(double module, int height) throws IOException {
        Sheet sheet = new Sheet((int) (160 * module), height + 40).label(BOX, 18 * module, 20, module, height);
        assertThat(sheet.read(62)).containsExactly(BOX.text());
    }

    @Test
    void aLabelSeenAskewIsFollowedAlongItsLength() throws IOException {
        var view = AffineTransform.getRotateInstance(1);
        view.shear(0.4, 0);
        assertThat(new Sheet(450, 80).label(BOX, 40, 20, 3, 40).read(view)).containsExactly(BOX.text());
    }

    @ParameterizedTest
    @CsvSource({"150, 0, 0", "40, 0, 0", "150, 0, 4", "150, 0, 30", "150, 0, 90", "100, 90, 0", "60, 220, 0"})
    void aCreaseDoesNotSendALabelTwice(int top, int fall, int degrees) throws IOException {
        Sheet sheet = new Sheet(450, 420).label(BOX, 40, 20, 3, 380).crease(top, 70, fall);
        assertThat(sheet.read(degrees)).containsExactly(BOX.text());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void copiesOfALabelAreEachSent(int degrees) throws IOException {
        Sheet withText =
                new Sheet(450, 520).label(BOX, 40, 20, 3, 200).text(170, 226, 8).label(BOX, 40, 300, 3, 200);
        Sheet farApart = new Sheet(450, 320).label(BOX, 40, 20, 3, 90).label(BOX, 40, 200, 3, 90);
        assertThat(withText.read(degrees)).containsExactly(BOX.text(), BOX.text());
        assertThat(farApart.read(degrees)).containsExactly(BOX.text(), BOX.text());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, -7, 20, -45, 90, -90})
    void theLabelsOfASheetAreSentInOrder(int degrees) throws IOException {
        String[] data = {"S-1001", "S-1002", "A longer one", "S-1003", "x"};
        Sheet sheet = new Sheet(420, 400);
        for (int i = 0; i < data.length; i++) {
            int place = degrees == 90 ? data.length - 1 - i : i; // With upright labels, the order is from the left.
            sheet.label(Barcode.of(CODE128, data[i]), 40, 15 + 75 * place, 2, 50)
                    .text(60, 68 + 75 * place, 6);
        }
        assertThat(sheet.read(degrees)).containsExactly(data);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5})
    void aProgrammingLabelHoldsForTheLabelsAfterIt(int degrees) throws IOException {
        Barcode[] labels = {
            BOX,
            Barcode.of(Symbology.EAN13, "4006381333931"),
            Barcode.of(CODE39, "BEFORE"),
            Encoding.code128(Feature.PROGRAM).encode("ean.enabled=true;code39.enabled=false"),
            Barcode.of(CODE39, "AFTER"),
            Barcode.of(Symbology.EAN13, "9780306406157"),
            BOX
        };
        Sheet sheet = new Sheet(1100, 640);
        for (int i = 0; i < labels.length; i++) {
            sheet.label(labels[i], 40, 15 + 90 * i, 2, 50);
        }
        assertThat(sheet.read(degrees)).containsExactly(BOX.text(), "BEFORE", "9780306406157", BOX.text());
    }

    @Test
    void labelsSideBySideAreSentFromTheLeftHoweverFaintTheirUpperEdge() throws IOException {
        Sheet sheet = new Sheet(900, 120);
        for (int i = 0; i < 3; i++) {
            sheet.label(Barcode.of(CODE128, "L" + i), 40 + 280 * i, 20, 3, 80);
        }
        sheet.blank(40, 20, 60, 1);
        assertThat(sheet.read(0)).containsExactly("L0", "L1", "L2");
        assertThat(sheet.read(-20)).containsExactly("L2", "L1", "L0");
    }

    @ParameterizedTest
    @CsvSource({"51299, 0", "05, 0", "51299, 4", "05, 33", "51299, 90", "05, 180", "05, 270"})
    void anAddOnWhoseBarsBeginLowerIsSentWithItsSymbol(String addOn, int degrees) throws IOException {
        Sheet sheet = new Sheet(560, 260)
                .label(Barcode.of(Symbology.EAN13, "9780306406157+" + addOn), 45, 20, 3, 220)
                .blank(335, 20, 200, 40)
                .with("ean.enabled", "true")
                .with("ean.addons", "auto");
        assertThat(sheet.read(degrees)).containsExactly("9780306406157" + addOn);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 180})
    void eachAddOnOfASheetGoesWithItsOwnSymbol(int degrees) throws IOException {
        Sheet sheet = new Sheet(760, 200).with("ean.enabled", "true").with("ean.addons", "auto");
        String[] issues = {"01", "02", "02", "04"};
        for (int i = 0; i < issues.length; i++) {
            sheet.label(
                            Barcode.of(Symbology.EAN13, "9770317847001+" + issues[i]),
                            30 + i % 2 * 370,
                            10 + i / 2 * 110,
                            2.5,
                            70)
                    .text(60 + i % 2 * 370, 83 + i / 2 * 110, 12);
        }
        assertThat(sheet.read(degrees))
                .map(data -> data.replace("9770317847001", ""))
                .containsExactly(degrees == 0 ? issues : new String[] {"04", "02", "02", "01"});
    }

    @Test
    void aFullSheetOfLabelsThatAlmostTouchIsReadInOrder() throws IOException {
        Sheet sheet = new Sheet(1500, 1300);
        List<String> serials = IntStream.range(0, 300)
                .mapToObj(i -> String.valueOf(470_000 + i))
                .toList();
        for (int i = 0; i < serials.size(); i++) {
            sheet.label(
                    Barcode.of(i % 2 == 0 ? ITF : CODE128, serials.get(i)), 30 + i % 8 * 180, 10 + i / 8 * 33, 2, 28);
        }
        assertThat(sheet.read(0)).isEqualTo(serials);
    }

    @Test
    void aCornerThatIsTornOffAnItfMakesNoShorterOne() throws IOException {
        Barcode carton = Barcode.of(ITF, "15400141288763", 2.5);
        for (int left = 160; left < 380; left += 7) {
            Sheet sheet = new Sheet(450, 200).label(carton, 40, 20, 3, 160).blank(left, 20, 300, 95);
            assertThat(sheet.read(0)).as("torn from " + left).containsExactly(carton.text());
        }
    }

    @Test
    void printThatThePicturesBorderCutsIsNotTakenForBars() throws IOException {
        Sheet sheet = new Sheet(460, 520)
                .label(BOX, 70, 20, 2.5, 90)
                .label(BOX, 70, 400, 2.5, 90)
                .ticksAtLeftBorder();
        assertThat(sheet.read(0)).containsExactly(BOX.text(), BOX.text());
    }
}
