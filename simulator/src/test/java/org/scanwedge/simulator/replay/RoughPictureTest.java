package org.scanwedge.simulator.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Symbology.CODE128;
import static org.scanwedge.engine.Symbology.EAN13;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.simulator.encoding.Barcode;

/** Kinds of picture that users save, each drawn pixel by pixel. */
class RoughPictureTest {
    private static final Settings RETAIL = Settings.defaults().with("ean.enabled", "true");
    private static final List<Barcode> LABELS = List.of(
            Barcode.of(EAN13, "9718477369629"), Barcode.of(EAN13, "3542913244951"), Barcode.of(CODE128, "Lot-33627"));
    private static final int MARGIN = 12;

    /** Whether there is ink so many modules from the paper's left edge. */
    private static boolean isInk(Barcode label, double modules) {
        double left = modules - MARGIN;
        double[] widths = label.widths();
        int element = 0;
        for (; element < widths.length && left >= widths[element]; element++) {
            left -= widths[element];
        }
        return left >= 0 && element < widths.length && element % 2 == 0;
    }

    private static double cover(Barcode label, int x, double module) {
        return IntStream.range(0, 20)
                        .filter(i -> isInk(label, (x + (i + 0.5) / 20) / module))
                        .count()
                / 20.0;
    }

    private static double[] row(Barcode label, double module) {
        return IntStream.range(0, (int) (module * (label.length() + 2 * MARGIN)))
                .mapToDouble(x -> cover(label, x, module))
                .toArray();
    }

    private static BufferedImage picture(int width, int height, IntBinaryOperator argb) {
        var picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                picture.setRGB(x, y, argb.applyAsInt(x, y));
            }
        }
        return picture;
    }

    private static int grey(double level) {
        return 0xFF000000 | 0x010101 * (int) Math.round(level);
    }

    private static void assertReads(Barcode label, Settings settings, BufferedImage picture) throws IOException {
        assertThat(Sheet.decode(picture, "png", settings, (Message message) -> message.scan() + " " + message.data()))
                .containsExactly("1 " + label.text());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.06, 1.1, 1.2, 1.5})
    void modulesOfLittleMoreThanAPixelAreRead(double module) throws IOException {
        for (Barcode label : LABELS) {
            double[] ink = row(label, module);
            assertReads(label, RETAIL, picture(ink.length, 50, (x, y) -> grey(255 - 255 * ink[x])));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.42, 1.5, 1.61, 1.7})
    void barsThatWereRoundedToWholePixelsAreRead(double module) throws IOException {
        for (Barcode label : LABELS) {
            int width = row(label, module).length;
            assertReads(label, RETAIL, picture(width, 50, (x, y) -> grey(isInk(label, (x + 0.4) / module) ? 0 : 255)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 165, 250})
    void aStripeOfGlareAcrossTheBarsHidesNothing(int centre) throws IOException {
        for (Barcode label : LABELS) {
            double[] ink = row(label, 3);
            assertReads(label, RETAIL, picture(ink.length, 70, (x, y) -> {
                double glare = 0.85 * Math.exp(-Math.pow((x - centre) / 18.0, 2));
                return grey(255 - (1 - glare) * (25 + 205 * ink[x]));
            }));
        }
    }

    @Test
    void greyPaperThatAnOfficeScannerDitheredIsPaper() throws IOException {
        var random = new Random(1);
        for (Barcode label : LABELS) {
            double[] ink = row(label, 5);
            assertReads(
                    label,
                    RETAIL,
                    picture(ink.length, 140, (x, y) -> grey(random.nextDouble() < 0.75 - 0.7 * ink[x] ? 255 : 0)));
        }
    }

    @Test
    void greenBarsOnRedOfTheSameBrightnessAreReadInRedLight() throws IOException {
        double[] ink = row(LABELS.get(0), 3);
        assertReads(LABELS.get(0), RETAIL, picture(ink.length, 60, (x, y) -> ink[x] > 0.5 ? 0xFF008200 : 0xFFFF0000));
    }

    @Test
    void aRedLineInTheQuietZoneIsNoBar() throws IOException {
        Barcode label = LABELS.get(2);
        double[] ink = row(label, 3);
        IntBinaryOperator lined =
                (x, y) -> x >= 3 * MARGIN - 6 && x < 3 * MARGIN - 3 ? 0xFFFF0000 : grey(255 - 255 * ink[x]);
        assertReads(label, RETAIL, picture(ink.length, 60, lined));
    }

    @Test
    void whiteBarsOnATransparentGroundAreLightBars() throws IOException {
        double[] ink = row(LABELS.get(0), 3);
        assertReads(
                LABELS.get(0),
                RETAIL.with("inverse", "auto"),
                picture(ink.length, 60, (x, y) -> ink[x] > 0.5 ? -1 : 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8, 20})
    void aNarrowStripIsRead(int pixels) throws IOException {
        Barcode label = LABELS.get(2);
        double[] ink = row(label, 3);
        assertReads(label, RETAIL, picture(pixels, ink.length, (x, y) -> grey(255 - 255 * ink[y])));
        assertReads(label, RETAIL, picture(ink.length, pixels, (x, y) -> grey(255 - 255 * ink[x])));
    }
}
