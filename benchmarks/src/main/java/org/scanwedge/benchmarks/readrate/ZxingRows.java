package org.scanwedge.benchmarks.readrate;

import com.google.zxing.ReaderException;
import com.google.zxing.common.BitArray;
import com.google.zxing.oned.Code128Reader;
import com.google.zxing.oned.Code39Reader;
import com.google.zxing.oned.ITFReader;
import com.google.zxing.oned.OneDReader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Symbology;

/** ZXing's row readers, tried in both directions. */
public final class ZxingRows {
    private final OneDReader[] readers;

    /** A scan drawn as pixels, each way round. */
    public static final class Row {
        /** In pixels. A wand at rest gives a count that would fill the heap. */
        private static final int WIDEST_ELEMENT = 10_000;

        private final BitArray forward;
        private final BitArray backward;

        public Row(int[] counts, double pixelsInACount) {
            int[] edges = new int[counts.length + 1];
            double x = 0;
            for (int i = 0; i < counts.length; i++) {
                x += Math.min(counts[i] * pixelsInACount, WIDEST_ELEMENT);
                edges[i + 1] = (int) Math.round(x);
            }
            forward = new BitArray(Math.max(1, edges[counts.length]));
            for (int bar = 1; bar < counts.length; bar += 2) {
                forward.setRange(edges[bar], edges[bar + 1]);
            }
            backward = forward.clone();
            backward.reverse();
        }
    }

    public ZxingRows(Symbology... symbologies) {
        readers = Arrays.stream(symbologies).map(ZxingRows::reader).toArray(OneDReader[]::new);
    }

    private static OneDReader reader(Symbology symbology) {
        return switch (symbology) {
            case CODE128 -> new Code128Reader();
            case CODE39 -> new Code39Reader();
            case ITF -> new ITFReader();
        };
    }

    /** Whether the scan yields this data, given one pixel for each count so that it loses no precision. */
    boolean reads(int[] counts, String data) {
        Row row = new Row(counts, 1);
        return data.equals(read(row.forward)) || data.equals(read(row.backward));
    }

    public boolean readsAnything(Row row) {
        return read(row.forward) != null || read(row.backward) != null;
    }

    private @Nullable String read(BitArray pixels) {
        for (OneDReader reader : readers) {
            try {
                return reader.decodeRow(0, pixels, null).getText();
            } catch (ReaderException miss) {
                // That is how ZXing says no.
            }
        }
        return null;
    }
}
