package org.scanwedge.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Symbology.CODE39;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.MultiFormatWriter;
import com.google.zxing.common.BitMatrix;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.ConvolveOp;
import java.awt.image.Kernel;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.labels.survey.Hindrance;
import org.scanwedge.simulator.encoding.Barcode;

class HindranceTest extends Proofs {
    private static final Barcode LABEL = Barcode.of(CODE39, "AS3KUMY0-77");

    private Hindrance hindrance(BufferedImage picture) throws Exception {
        Report report = inspect(picture);
        assertThat(report.sent()).isZero();
        return Stream.concat(
                        report.problems().stream(), report.findings().stream().flatMap(one -> one.problems().stream()))
                .toList()
                .get(0)
                .hindrance();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 25})
    void tooFewPixels(int degrees) throws Exception {
        assertThat(hindrance(sheet(degrees, bars(LABEL, 0.45, 0, Color.BLACK)))).isEqualTo(Hindrance.TOO_FEW_PIXELS);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 25})
    void blur(int degrees) throws Exception {
        float[] box = new float[11];
        Arrays.fill(box, 1f / box.length);
        BufferedImage image = bars(LABEL, 3, 0, Color.BLACK);
        for (int round = 0; round < 3; round++) {
            image = new ConvolveOp(new Kernel(box.length, 1, box), ConvolveOp.EDGE_NO_OP, null).filter(image, null);
        }
        assertThat(hindrance(sheet(degrees, image))).isEqualTo(Hindrance.BLUR);
    }

    @ParameterizedTest
    @CsvSource({"QR_CODE, 3, 0", "QR_CODE, 11, 30", "DATA_MATRIX, 6, 12", "AZTEC, 4, 45"})
    void aTwoDimensionalCode(BarcodeFormat format, int module, int degrees) throws Exception {
        BitMatrix code = new MultiFormatWriter().encode("https://example.org/lot/1234", format, 0, 0);
        BufferedImage image = paper(module * code.getWidth(), module * code.getHeight());
        for (int i = 0; i < code.getWidth() * code.getHeight(); i++) {
            int x = i % code.getWidth();
            int y = i / code.getWidth();
            pen(image, code.get(x, y) ? Color.BLACK : Color.WHITE).fillRect(module * x, module * y, module, module);
        }
        assertThat(hindrance(sheet(degrees, image))).isEqualTo(Hindrance.TWO_DIMENSIONAL);
    }

    @Test
    void sharpBarsOfNoSymbologyAreNoneOfThese() throws Exception {
        double[] widths =
                new Random(1).ints(41, 0, 2).mapToDouble(wide -> 1 + 4 * wide).toArray();
        assertThat(hindrance(bars(Barcode.ofWidths(widths)))).isNull();
    }
}
