package org.scanwedge.benchmarks.readrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoder;
import org.scanwedge.simulator.encoding.Encoders;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Factor;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.ScanHead;

class ZxingRowsTest {
    /** ZXing misses a Codabar character whose spaces are all narrow unless they are exactly alike. */
    private static final Conditions EXACT = Conditions.GOOD
            .with(Factor.JITTER, 0)
            .with(Factor.SPEED_CHANGE, 0)
            .with(Factor.NOISE, 0)
            .with(Factor.BLUR, 0);

    static Stream<Symbology> known() {
        return Stream.of(Symbology.values()).filter(ZxingRows::knows);
    }

    @ParameterizedTest
    @MethodSource("known")
    void zxingReadsWhatTheEncoderSaysIsSent(Symbology symbology) {
        Encoder encoder = Encoders.of(symbology);
        ZxingRows zxing = new ZxingRows(List.of(symbology));
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            String data = encoder.randomData(random);
            Print print = new Print(List.of(Barcode.of(symbology, data, 3)), EXACT, random);
            ScanHead beam = i % 3 == 0 ? ScanHead.SENSOR : ScanHead.LASER;
            ZxingRows.Row row = ZxingRows.Row.of(beam.scan(print, EXACT, 0, i % 2, 2, random), 10);

            assertThat(zxing.reads(row, encoder.sent(data))).as(data).isTrue();
            assertThat(zxing.reads(row, encoder.sent(encoder.neighbour(data, random))))
                    .isFalse();
        }
    }
}
