package org.scanwedge.simulator.optics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.scanwedge.simulator.encoding.Barcode;

/** One label as a flawed printer puts it down and as it is stuck on, before the ink spreads. */
final class Impression {
    /** In modules: between the narrow width and the least wide one. */
    private static final double WIDE = 1.5;

    private Impression() {}

    /** Where each bar begins and ends, in modules from where the label begins. */
    static double[] edges(Barcode label, Conditions conditions, Random random) {
        double[] edges = edgesOf(widths(label, conditions, random));
        double dot = conditions.get(Factor.PRINTER_DOT);
        if (dot > 0) {
            roundToDots(edges, dot, random);
        }
        edges = withLine(edges, conditions.get(Factor.DEAD_DOT), false, random);
        edges = withLine(edges, conditions.get(Factor.STREAK), true, random);
        double angle = Math.toRadians(conditions.get(Factor.CURVE));
        if (angle > 0) {
            wrap(edges, angle);
        }
        return edges;
    }

    private static double[] widths(Barcode label, Conditions conditions, Random random) {
        double[] widths = label.widths();
        int[] wide =
                IntStream.range(0, widths.length).filter(i -> widths[i] > WIDE).toArray();
        for (int i : wide) {
            widths[i] += i % 2 == 0 ? conditions.get(Factor.WIDE_BARS) : 0;
        }
        if (conditions.get(Factor.ONE_WIDE) != 0 && wide.length > 0) {
            widths[wide[random.nextInt(wide.length)]] += conditions.get(Factor.ONE_WIDE);
        }
        label.gaps().forEach(i -> widths[i] = conditions.get(Factor.GAP));
        return widths;
    }

    private static double[] edgesOf(double[] widths) {
        double[] edges = new double[widths.length + 1];
        for (int i = 0; i < widths.length; i++) {
            edges[i + 1] = edges[i] + widths[i];
        }
        return edges;
    }

    private static void roundToDots(double[] edges, double dot, Random random) {
        double phase = random.nextDouble();
        Arrays.setAll(edges, i -> dot * Math.floor(edges[i] / dot + phase));
    }

    /** A line down the whole label, centred anywhere on an element of the other colour. It may reach over an edge. */
    private static double[] withLine(double[] edges, double width, boolean dark, Random random) {
        int elements = edges.length / 2 - (dark ? 1 : 0);
        if (width == 0 || elements < 1) {
            return edges;
        }
        int element = 2 * random.nextInt(elements) + (dark ? 1 : 0);
        double from = edges[element] + random.nextDouble() * (edges[element + 1] - edges[element]) - width / 2;
        double to = from + width;
        List<Double> changed = new ArrayList<>();
        Arrays.stream(edges).filter(edge -> edge < from).forEach(changed::add);
        if (isInkAfter(changed.size()) != dark) {
            changed.add(from);
        }
        if (isInkAfter(Arrays.stream(edges).filter(edge -> edge <= to).count()) != dark) {
            changed.add(to);
        }
        Arrays.stream(edges).filter(edge -> edge > to).forEach(changed::add);
        return changed.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static boolean isInkAfter(long edges) {
        return edges % 2 == 1;
    }

    /** Round a tube that is seen from afar, so that the modules at both ends shrink by the angle's cosine. */
    private static void wrap(double[] edges, double angle) {
        double radius = edges[edges.length - 1] / 2 / angle;
        Arrays.setAll(edges, i -> radius * (Math.sin(edges[i] / radius - angle) + Math.sin(angle)));
    }
}
