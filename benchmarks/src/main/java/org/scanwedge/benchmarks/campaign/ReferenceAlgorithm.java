package org.scanwedge.benchmarks.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.optics.Scan;

/**
 * The standards' reference decode algorithms, on the widths of one whole print. They share nothing with the engine:
 * their patterns are read off Okapi's labels. What they cannot decode excuses no wrong message.
 */
final class ReferenceAlgorithm {
    private static final Map<Symbology, Function<double[], Optional<Text>>> ALGORITHMS = Map.of(
            Symbology.CODE128, Code128Reference::decode,
            Symbology.CODE39, Code39Reference::decode,
            Symbology.ITF, ItfReference::decode,
            Symbology.EAN13, EanReference::decode,
            Symbology.EAN8, EanReference::decode,
            Symbology.UPCA, EanReference::decode,
            Symbology.UPCE, EanReference::decode);

    private static final double QUIET_ZONE = 5;

    private ReferenceAlgorithm() {}

    /** Tries both directions. */
    static Optional<Text> decode(Symbology symbology, double[] widths) {
        Function<double[], Optional<Text>> algorithm = ALGORITHMS.getOrDefault(symbology, any -> Optional.empty());
        double[] reversed = new double[widths.length];
        Arrays.setAll(reversed, i -> widths[widths.length - 1 - i]);
        return algorithm.apply(widths).or(() -> algorithm.apply(reversed));
    }

    /** Whether it decodes a text from three of the scans, or from all there are, between quiet zones or their ends. */
    static boolean decodes(Text text, List<Scan> scans) {
        return scans.stream()
                        .filter(scan -> !scan.sampled() && decodes(text, scan.values()))
                        .count()
                >= Math.max(1, Math.min(scans.size(), 3));
    }

    private static boolean decodes(Text text, int[] counts) {
        for (int first = 1; first < counts.length; first += 2) {
            for (int end = first + 1; end <= counts.length; end += 2) {
                double[] widths =
                        Arrays.stream(counts, first, end).asDoubleStream().toArray();
                double zone = QUIET_ZONE * Arrays.stream(widths).sorted().toArray()[widths.length / 4];
                if ((first == 1 || counts[first - 1] >= zone)
                        && (end >= counts.length - 1 || counts[end] >= zone)
                        && decode(text.symbology(), widths).filter(text::equals).isPresent()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The widths of each stretch of ink, from the places in modules where a line enters and leaves it. */
    static List<double[]> betweenQuietZones(double[] edges) {
        List<double[]> stretches = new ArrayList<>();
        int from = 0;
        for (int last = 1; last < edges.length; last += 2) {
            if (last == edges.length - 1 || edges[last + 1] - edges[last] >= QUIET_ZONE) {
                stretches.add(IntStream.range(from, last)
                        .mapToDouble(i -> edges[i + 1] - edges[i])
                        .toArray());
                from = last + 1;
            }
        }
        return stretches;
    }

    static double sum(double[] widths, int from, int count, int step) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += widths[from + i * step];
        }
        return sum;
    }

    /** One bit for each element that is above the threshold, the first element's the highest. */
    static int wideOnes(double[] widths, int from, int count, int step, double threshold) {
        int bits = 0;
        for (int i = 0; i < count; i++) {
            bits = bits << 1 | (widths[from + i * step] > threshold ? 1 : 0);
        }
        return bits;
    }

    /** The sums of neighbouring elements in whole modules, one hexadecimal digit each. A tie goes up. */
    static int similarEdges(double[] widths, int from, int count, double module) {
        int digits = 0;
        for (int i = from; i < from + count; i++) {
            digits = digits << 4 | (int) Math.min(Math.round((widths[i] + widths[i + 1]) / module + 1e-9), 15);
        }
        return digits;
    }
}
