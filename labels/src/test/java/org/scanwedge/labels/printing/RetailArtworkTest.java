package org.scanwedge.labels.printing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.Result;
import com.google.zxing.ResultMetadataType;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.oned.MultiFormatOneDReader;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Symbology;
import org.scanwedge.labels.drawing.Drawing;
import org.scanwedge.labels.printing.Dimensions.Bearer;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoders;
import org.scanwedge.simulator.encoding.QuietZones;

class RetailArtworkTest {
    private static final int MODULE = 4;

    @ParameterizedTest
    @CsvSource({
        "EAN13, 978030640615, EAN_13, 9780306406157, ",
        "EAN13, 9780306406157+51299, EAN_13, 9780306406157, 51299",
        "EAN8, 9638507, EAN_8, 96385074, ",
        "UPCA, 036000291452+07, UPC_A, 036000291452, 07",
        "UPCE, 0425261, UPC_E, 04252614, ",
        "UPCE, 04252614+12, UPC_E, 04252614, 12",
        "CODABAR, C12-$:/.+D, CODABAR, 12-$:/.+, ",
        "CODE93, Code 93 $%+/!, CODE_93, Code 93 $%+/!, "
    })
    void thePictureReadsHereAndInZxing(
            Symbology symbology, String data, BarcodeFormat format, String text, String addOn) throws Exception {
        BufferedImage picture = Pictures.png(artwork(Barcode.of(symbology, data)));
        int width = picture.getWidth();
        int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
        Result result = new MultiFormatOneDReader(null)
                .decode(new BinaryBitmap(
                        new HybridBinarizer(new RGBLuminanceSource(width, picture.getHeight(), pixels))));

        assertThat(result.getBarcodeFormat()).isEqualTo(format);
        assertThat(result.getText()).isEqualTo(text);
        assertThat(result.getResultMetadata().get(ResultMetadataType.UPC_EAN_EXTENSION))
                .isEqualTo(addOn);

        List<String> sent = new ArrayList<>();
        Decoder decoder = new Decoder(
                Encoders.allOn().with("ean.addons", "auto"),
                message -> sent.add(message.data().toString()));
        Pictures.present(Pictures.row(picture, picture.getHeight() / 2), 0, decoder);
        decoder.advanceTo(1000);
        assertThat(sent).containsExactly(Encoders.of(symbology).sent(data));
    }

    @ParameterizedTest
    @CsvSource({
        "EAN13, 9780306406157, 113, 6",
        "EAN13, 9780306406157+51299, 167, 22",
        "EAN8, 96385074, 81, 6",
        "UPCA, 036000291452, 113, 10",
        "UPCE, 04252614, 67, 5"
    })
    void guardsAreLongAndNoDigitTouchesABar(Symbology symbology, String data, int modules, int longBars) {
        Artwork artwork = artwork(Barcode.of(symbology, data));
        int bottom = artwork.drawing().boxes().stream()
                .mapToInt(box -> (int) (box.y() + box.height()))
                .max()
                .orElseThrow();

        assertThat(artwork.width).isEqualTo(modules * MODULE);
        assertThat(artwork.drawing().boxes())
                .filteredOn(box -> box.y() + box.height() == bottom)
                .hasSize(longBars);
        assertThat(artwork.drawing().texts().stream().map(Drawing.Text::text).collect(Collectors.joining()))
                .isEqualTo(data.replace("+", ""));
        assertDigitsAreClear(artwork);
    }

    @Test
    void digitsKeepTheirRoomOnALowLabelWithNoQuietZones() {
        Dimensions cramped = Dimensions.of(300, 0.33, 2, 0, QuietZones.of(0), Bearer.NONE, true);
        assertDigitsAreClear(new Artwork(Barcode.of(Symbology.UPCA, "036000291452"), cramped));
        assertDigitsAreClear(new Artwork(Barcode.of(Symbology.EAN13, "9780306406157+12"), cramped));
    }

    /** A digit of a monospaced font is at most 0.54 of its size wide, and 0.75 high. */
    private static void assertDigitsAreClear(Artwork artwork) {
        for (Drawing.Text digit : artwork.drawing().texts()) {
            double left = digit.x() - 0.27 * digit.size();
            double right = digit.x() + 0.27 * digit.size();
            double top = digit.y() - 0.75 * digit.size();
            assertThat(left).isNotNegative();
            assertThat(top).isNotNegative();
            assertThat(right).isLessThanOrEqualTo(artwork.width);
            assertThat(artwork.drawing().boxes())
                    .noneMatch(box -> box.x() < right
                            && box.x() + box.width() > left
                            && box.y() < digit.y()
                            && box.y() + box.height() > top);
        }
    }

    private static Artwork artwork(Barcode label) {
        return new Artwork(label, Dimensions.of(300, 0.33, 23, 0, label.face().quietZones(), Bearer.NONE, true));
    }
}
