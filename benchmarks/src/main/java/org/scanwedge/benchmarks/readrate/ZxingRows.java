package org.scanwedge.benchmarks.readrate;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.DecodeHintType;
import com.google.zxing.LuminanceSource;
import com.google.zxing.NotFoundException;
import com.google.zxing.PlanarYUVLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.Result;
import com.google.zxing.ResultMetadataType;
import com.google.zxing.common.BitArray;
import com.google.zxing.common.GlobalHistogramBinarizer;
import com.google.zxing.oned.MultiFormatOneDReader;
import com.google.zxing.oned.OneDReader;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Encoder;
import org.scanwedge.simulator.encoding.Encoders;
import org.scanwedge.simulator.optics.Scan;

/** ZXing's row readers, tried in both directions. */
public final class ZxingRows {
    private final Map<BarcodeFormat, Encoder> encoders = new EnumMap<>(BarcodeFormat.class);
    private final OneDReader reader;

    /** A scan as black and white pixels, each way round. */
    public static final class Row {
        /** In pixels. A wand at rest gives a count that would fill the heap. */
        private static final int WIDEST_ELEMENT = 10_000;

        private final BitArray forward;
        private final BitArray backward;

        private Row(BitArray pixels) {
            forward = pixels;
            backward = pixels.clone();
            backward.reverse();
        }

        /** Counts are drawn at so many pixels a module, and samples go through ZXing's own digitiser. */
        public static Row of(Scan scan, double pixelsInAModule) {
            return scan.sampled() ? ofSamples(scan.values()) : ofCounts(scan.values(), pixelsInAModule);
        }

        public static Row ofCounts(int[] counts, double pixelsInAModule) {
            double pixelsInACount = pixelsInAModule / module(counts);
            int[] edges = new int[counts.length + 1];
            double x = 0;
            for (int i = 0; i < counts.length; i++) {
                x += Math.min(counts[i] * pixelsInACount, WIDEST_ELEMENT);
                edges[i + 1] = (int) Math.round(x);
            }
            BitArray pixels = new BitArray(Math.max(1, edges[counts.length]));
            for (int bar = 1; bar < counts.length; bar += 2) {
                pixels.setRange(edges[bar], edges[bar + 1]);
            }
            return new Row(pixels);
        }

        /** Over a third of the elements of any symbology are 1X wide, so the lower quartile is one. */
        private static int module(int[] counts) {
            int[] sorted =
                    Arrays.stream(counts).filter(count -> count > 0).sorted().toArray();
            return sorted.length == 0 ? 1 : sorted[sorted.length / 4];
        }

        private static Row ofSamples(int[] samples) {
            int width = samples.length;
            byte[] levels = new byte[width];
            for (int i = 0; i < width; i++) {
                levels[i] = (byte) samples[i];
            }
            try {
                LuminanceSource line = new PlanarYUVLuminanceSource(levels, width, 1, 0, 0, width, 1, false);
                return new Row(new GlobalHistogramBinarizer(line).getBlackRow(0, null));
            } catch (NotFoundException tooLittleContrast) {
                return new Row(new BitArray(width));
            }
        }
    }

    public ZxingRows(List<Symbology> symbologies) {
        symbologies.forEach(symbology -> encoders.put(format(symbology).orElseThrow(), Encoders.of(symbology)));
        reader = new MultiFormatOneDReader(Map.of(DecodeHintType.POSSIBLE_FORMATS, encoders.keySet()));
    }

    public static boolean knows(Symbology symbology) {
        return format(symbology).isPresent();
    }

    /** ZXing's names are ours with an underscore. */
    private static Optional<BarcodeFormat> format(Symbology symbology) {
        return Arrays.stream(BarcodeFormat.values())
                .filter(format -> format.name().replace("_", "").equals(symbology.name()))
                .findFirst();
    }

    /** Whether the row yields this data, which is in the form that scanwedge sends. */
    public boolean reads(Row row, String data) {
        return says(read(row.forward), data) || says(read(row.backward), data);
    }

    public boolean readsAnything(Row row) {
        return read(row.forward) != null || read(row.backward) != null;
    }

    private boolean says(@Nullable Result result, String data) {
        if (result == null) {
            return false;
        }
        Encoder encoder = encoders.get(result.getBarcodeFormat());
        if (encoder == null) {
            return false;
        }
        Map<ResultMetadataType, Object> extras = Objects.requireNonNullElse(result.getResultMetadata(), Map.of());
        String main = encoder.sent(result.getText());
        return data.equals(main) || data.equals(main + extras.getOrDefault(ResultMetadataType.UPC_EAN_EXTENSION, ""));
    }

    private @Nullable Result read(BitArray pixels) {
        try {
            return reader.decodeRow(0, pixels, null);
        } catch (ReaderException miss) {
            return null;
        }
    }
}
