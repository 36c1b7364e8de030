package org.scanwedge.simulator.optics;

import java.math.BigDecimal;
import java.util.Locale;

/** What can be varied about the print and the beam. Lengths are in modules (X). */
public enum Factor {
    INK_SPREAD(0, -0.95, 0.95, "Growth of every bar, in X; negative for thin print"),
    PRINT_ERROR(0, 0, 1, "Standard deviation of each printed edge, in X; the same on every scan"),
    SPECKS(0, 0, 50, "Spots and voids that a scan meets in 100 X"),
    PRINTER_DOT(0, 0, 1, "Size of the printer's dot, in X; every edge is rounded to one"),
    WIDE_BARS(0, -0.95, 3, "Growth of the wide bars alone, in X, so that bars and spaces have unequal ratios"),
    ONE_WIDE(0, -0.5, 3, "Growth of one wide element, in X"),
    GAP(1, 0.5, 10, "Gap between the characters of Code 39 and Codabar, in X"),
    DEAD_DOT(0, 0, 3, "Width of one white line down a bar, in X"),
    STREAK(0, 0, 3, "Width of one dark line down a space, in X"),
    CURVE(0, 0, 85, "On a tube: the angle by which each end of the label turns away, in degrees"),
    MARGIN(12, 0, 1000, "Quiet zone on each side of a label, in X; at 0 a scan begins and ends in a bar"),
    CLUTTER(0, 0, 1000, "Stray bars beyond each outer margin"),
    HEIGHT(40, 1, 10_000, "Height of the bars, in X"),
    JITTER(0.02, 0, 1, "Standard deviation of each timed edge, in X; new on every scan"),
    SPEED_CHANGE(0.1, 0, 0.9, "Share of its speed that a mirror loses at the ends, or by which a hand wavers"),
    SKEW(0, -0.9, 0.9, "Perspective: modules look this share wider at one end and narrower at the other"),
    TILT(0, -80, 80, "Angle between the beam, or a frame's rows, and the label, in degrees"),
    AIM(0, -10_000, 10_000, "Height of the beam above the label's centre at mid-pass, in X"),
    TRAVEL(10, -10_000, 10_000, "How far the hand moves the beam up during the pass, in X; 0 rests"),
    RESOLUTION(40, 1, 100_000, "Timer counts in one X"),
    PIXELS(3, 0.5, 50, "Sensor, camera: pixels in one X"),
    BLUR(0.24, 0, 5, "Sensor, camera: standard deviation of a Gaussian spot, in X"),
    DEFOCUS(0, 0, 5, "Sensor, camera: standard deviation of a disc-shaped spot, in X; half its radius"),
    NOISE(2, 0, 100, "Sensor, camera: standard deviation of a sample, in grey levels of 255"),
    SHADING(0, 0, 0.95, "Sensor, camera: share of the light that is lost from one end of the line to the other"),
    DRIFT(0, -10_000, 10_000, "Camera: how far the label moves to the right during the pass, in X");

    final double usual;
    private final double least;
    private final double most;
    private final String meaning;

    Factor(double usual, double least, double most, String meaning) {
        this.usual = usual;
        this.least = least;
        this.most = most;
        this.meaning = meaning;
    }

    /** The name on the command line, such as {@code ink-spread}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String description() {
        return meaning + " (default: " + plain(usual) + ").";
    }

    /** Whether only {@link ScanHead#SENSOR} and a {@link Camera} have it. */
    public boolean isOptical() {
        return compareTo(PIXELS) >= 0;
    }

    void check(double value) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(
                    key() + " must be from " + plain(least) + " to " + plain(most) + ", not " + value);
        }
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
