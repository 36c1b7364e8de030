package org.scanwedge.simulator.optics;

/** The path of one scan over a {@link Print}: its height at the print's middle, in modules, and its slope. */
public record Line(double height, double slope) {
    double y(double fromMiddle) {
        return height + slope * fromMiddle;
    }
}
