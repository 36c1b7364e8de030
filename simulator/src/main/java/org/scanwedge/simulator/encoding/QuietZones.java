package org.scanwedge.simulator.encoding;

/** The white before a symbol and after it, in modules. */
public record QuietZones(double before, double after) {
    /** What the standards ask for, except that of EAN/UPC. */
    public static final QuietZones USUAL = of(10);

    public static QuietZones of(double each) {
        return new QuietZones(each, each);
    }
}
