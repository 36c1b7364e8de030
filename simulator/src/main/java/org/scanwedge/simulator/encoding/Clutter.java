package org.scanwedge.simulator.encoding;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Print that is no barcode, as the widths of what a line through it crosses. */
public final class Clutter {
    private Clutter() {}

    /** Words in one typeface, whose stems are 1X thick. */
    public static Barcode text(Random random) {
        double counter = random.nextDouble(1, 3.5);
        double spacing = random.nextDouble(0.7, 2);
        DoubleStream.Builder widths = DoubleStream.builder();
        for (int letters = random.nextInt(10, 50); letters > 0; letters--) {
            widths.add(stroke(counter, random));
            for (int more = random.nextInt(5) / 2; more > 0; more--) {
                widths.add(counter * random.nextDouble(0.7, 1.1)).add(stroke(counter, random));
            }
            widths.add(spacing * random.nextDouble(0.8, 1.4) + (random.nextInt(6) == 0 ? 1 + counter : 0));
        }
        return Barcode.ofWidths(widths.add(1).build().toArray());
    }

    /** Bars and spaces of whole modules, as in a row of a matrix code, or of two widths. */
    public static Barcode stripes(Random random) {
        boolean twoWidths = random.nextBoolean();
        double wide = random.nextDouble(2, 3);
        double[] widths = new double[2 * random.nextInt(12, 70) + 1];
        Arrays.setAll(
                widths, i -> twoWidths ? (random.nextInt(5) < 2 ? wide : 1) : 1 + random.nextInt(random.nextInt(2, 5)));
        return Barcode.ofWidths(widths);
    }

    /** A few elements over and over, as in a grille, a weave or a ruler. */
    public static Barcode grille(Random random) {
        double[] period = random.doubles(2L * random.nextInt(1, 6), 0.8, 4).toArray();
        double[] widths = new double[2 * random.nextInt(12, 70) + 1];
        Arrays.setAll(widths, i -> period[i % period.length]);
        return Barcode.ofWidths(widths);
    }

    /** A stem, a curve or slant that the line crosses aslant, or a crossbar that it runs along. */
    private static double stroke(double counter, Random random) {
        int kind = random.nextInt(10);
        return kind < 5 ? 1 : kind < 9 ? random.nextDouble(1, 1.8) : 2 + counter;
    }
}
