package org.scanwedge.labels.printing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.scanwedge.engine.Symbology.CODE128;
import static org.scanwedge.engine.Symbology.CODE39;
import static org.scanwedge.engine.Symbology.ITF;

import com.google.zxing.DecodeHintType;
import com.google.zxing.common.BitArray;
import com.google.zxing.oned.Code39Reader;
import com.google.zxing.oned.MultiFormatOneDReader;
import com.google.zxing.oned.OneDReader;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.message.Programming;
import org.scanwedge.labels.drawing.Png;
import org.scanwedge.labels.drawing.Svg;
import org.scanwedge.labels.printing.Dimensions.Bearer;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoding;
import org.scanwedge.simulator.encoding.Feature;
import org.scanwedge.simulator.encoding.QuietZones;
import org.w3c.dom.Element;

class ArtworkTest {
    private static final Dimensions USUAL = Dimensions.of(300, 0.33, 15, 0, QuietZones.of(10), Bearer.NONE, true);

    /** Each label is followed by a plain one that says 424242, to show what was held or programmed. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CODE128 |                  | Café 12345678         | Café 12345678,424242        | Café 12345678
            CODE128 | GS1              | (10)AB(17)271231      | 10AB\03517271231,424242     | ]C110AB\03517271231
            CODE128 | CYRILLIC         | Мир 1                 | Мир 1,424242                | ¼Øà 1
            CODE128 | APPEND           | first                 | first424242                 | first
            CODE128 | PROGRAM          | output.prefix=>       | >424242                     | output.prefix=>
            CODE39  |                  | A-1 $/+%              | A-1 $/+%,424242             | A-1 $/+%
            CODE39  | FULL_ASCII       | a*b@c.d               | a*b@c.d,424242              | a*b@c.d
            CODE39  | CHECK            | CODE 39               | CODE 39R                    | CODE 39
            CODE39  | CHECK FULL_ASCII | Code+39               | Code+390                    | Code+39
            CODE39  | CYRILLIC         | МИР-7 OK              | МИР-7 OK,424242             | --MIR-7 ..OK
            CODE39  | CYRILLIC         | ЁЖЬЙ                  | ЁЖЬЙ,424242                 | --EJHJJIJ
            CODE39  | APPEND           | FIRST                 | FIRST424242                 | ' FIRST'
            CODABAR |                  | B12-$:/.+C            | 12-$:/.+,424242             | 12-$:/.+
            CODABAR | CHECK            | A37859B               | 37859+                      | 37859+
            CODE93  |                  | Code 93!              | Code 93!,424242             | Code 93!
            ITF     |                  | 00123456              | 00123456,424242             | 00123456
            ITF     | CHECK            | 1540014128876         | 15400141288763              | 15400141288763
            """)
    void everyKindReadsHereAndInZxing(Symbology symbology, String features, String data, String here, String zxing)
            throws Exception {
        Encoding encoding = new Encoding(symbology, 2.5, features(features));
        List<String> setUp = new ArrayList<>(List.of("output.aim-id=false", "output.suffix="));
        setUp.addAll(encoding.settingsNeededFor(data));
        Dimensions thermal = Dimensions.of(
                203, 0.5, 15, 0.125, QuietZones.of(10), symbology == ITF ? Bearer.FRAME : Bearer.NONE, true);
        for (Dimensions dimensions : List.of(USUAL, thermal)) {
            Artwork artwork = new Artwork(encoding.encode(data), dimensions);
            int[] row = Pictures.row(Pictures.png(artwork), artwork.height / 2);
            assertThat(Pictures.middleRow(Pictures.parse(Svg.of(artwork.drawing()))))
                    .isEqualTo(row);

            List<String> sent = new ArrayList<>();
            Settings settings = Programming.check(String.join(";", setUp));
            Decoder decoder =
                    new Decoder(settings, message -> sent.add(message.wedge().toString()));
            Pictures.present(row, 0, decoder);
            Artwork next = new Artwork(Barcode.of(symbology, "424242"), dimensions);
            Pictures.present(Pictures.row(Pictures.png(next), next.height / 2), 1000, decoder);
            assertThat(String.join(",", sent)).isEqualTo(here);
            assertThat(readInZxing(row, encoding)).isEqualTo(zxing);
        }
    }

    @Test
    void everyElementIsWholePixelsAndBarsLoseWhatSpacesGain() throws Exception {
        Dimensions dimensions = Dimensions.of(300, 0.25, 10, 0.08, QuietZones.of(12), Bearer.NONE, false);
        BufferedImage picture = Pictures.png(new Artwork(Barcode.of(ITF, "12", 2.5), dimensions));
        assertThat(Pictures.runs(Pictures.row(picture, 50)))
                .containsExactly(36, 2, 4, 2, 4, 7, 4, 2, 9, 2, 4, 2, 4, 7, 9, 7, 4, 2, 37);
    }

    @Test
    void likeElementsRoundAlike() throws Exception {
        Dimensions fivePixels = Dimensions.of(254, 0.5, 10, 0, QuietZones.of(10), Bearer.NONE, false);
        BufferedImage picture = Pictures.png(new Artwork(Barcode.of(CODE39, "A LONGER LABEL 123", 2.3), fivePixels));
        assertThat(Pictures.runs(Pictures.row(picture, 50))).containsOnly(50, 5, 12);
    }

    @Test
    void bearerBarsTouchTheBarsAndSpanTheQuietZones() throws Exception {
        Dimensions dimensions = Dimensions.of(254, 0.3, 10, 0, QuietZones.of(10), Bearer.BARS, false);
        BufferedImage picture = Pictures.png(new Artwork(Barcode.of(ITF, "123456"), dimensions));
        int[] quietZone = new int[picture.getHeight()];
        Arrays.setAll(quietZone, y -> picture.getRGB(0, y) & 0xFF);
        assertThat(Pictures.runs(quietZone)).containsExactly(6, 12, 100, 12, 6);
        assertThat(Pictures.runs(Pictures.row(picture, 17))).containsExactly(0, picture.getWidth());
        assertThat(Pictures.runs(Pictures.row(picture, 18))).startsWith(30, 3, 3, 3, 3);
    }

    @Test
    void filesCarryTheirSize() throws Exception {
        Barcode label = Barcode.of(CODE128, "12");
        byte[] png = Png.of(new Artwork(label, USUAL).drawing(), warning -> {});
        int chunk = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs");
        assertThat(ByteBuffer.wrap(png).getInt(chunk + 4)).as("pixels a metre").isEqualTo(11811);

        Dimensions exact = Dimensions.of(Dimensions.FINEST_DPI, 0.495, 15, 0, QuietZones.of(10), Bearer.NONE, false);
        Element svg = Pictures.parse(Svg.of(new Artwork(label, exact).drawing()));
        assertThat(svg.getAttribute("width")).as("66 modules").isEqualTo("32.67mm");
    }

    @Test
    void theReadableLineStaysText() throws Exception {
        Barcode label = Barcode.of(CODE128, "</text><script>&amp;\"\0\035  ]]>");
        Element svg = Pictures.parse(Svg.of(new Artwork(label, USUAL).drawing()));
        assertThat(Pictures.child(svg, "text").getTextContent()).isEqualTo("</text><script>&amp;\"\\x00\\x1d  ]]>");
        assertThat(Pictures.child(svg, "script")).isNull();
    }

    @Test
    void aPngHasItsReadableLineOrSaysWhyNot() throws Exception {
        Artwork artwork = new Artwork(Barcode.of(CODE128, "HHHH"), USUAL);
        List<String> warnings = new ArrayList<>();
        Png.of(artwork.drawing(), warnings::add);
        int[] runs = Pictures.runs(Pictures.row(
                Pictures.png(artwork), (int) artwork.drawing().texts().get(0).y() - 5));
        assertThat(runs).as("two stems a letter").hasSize(warnings.isEmpty() ? 17 : 1);
    }

    @ParameterizedTest
    @CsvSource({
        "72, 0.1, 0, --x-dimension is under half a pixel",
        "203, 0.5, 0.02, a pixel is 0.125 mm",
        "300, 0.1, 0.09, leaves nothing",
        "300, NaN, 0, --x-dimension must be",
        "25400, 1, 0, lower --dpi"
    })
    void sizesThatCannotBePrintedAreRefused(int dpi, double module, double reduction, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pictures.png(new Artwork(
                        Barcode.of(CODE128, "12"),
                        Dimensions.of(dpi, module, 15, reduction, QuietZones.of(10), Bearer.NONE, true))))
                .withMessageContaining(cause);
    }

    private static Set<Feature> features(String names) {
        return names == null
                ? Set.of()
                : Arrays.stream(names.split(" ")).map(Feature::valueOf).collect(Collectors.toSet());
    }

    private static String readInZxing(int[] row, Encoding encoding) throws Exception {
        BitArray bits = new BitArray(row.length);
        for (int x = 0; x < row.length; x++) {
            if (row[x] < 128) {
                bits.set(x);
            }
        }
        OneDReader reader = encoding.symbology() == CODE39
                ? new Code39Reader(encoding.has(Feature.CHECK), encoding.has(Feature.FULL_ASCII))
                : new MultiFormatOneDReader(null);
        return reader.decodeRow(0, bits, Map.of(DecodeHintType.ASSUME_GS1, true))
                .getText();
    }
}
