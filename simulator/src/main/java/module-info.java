import org.jspecify.annotations.NullMarked;

/** Labels, their artwork and the programming manual; a print and beam model, and a virtual scan engine. */
@NullMarked
// The modules named in qualified exports are compiled later; Okapi has no module declaration.
@SuppressWarnings({"module", "requires-automatic"})
module org.scanwedge.simulator {
    requires static org.jspecify;
    requires transitive org.scanwedge.hal;
    requires java.desktop;
    requires okapibarcode;

    exports org.scanwedge.simulator to
            org.scanwedge.app,
            org.scanwedge.benchmarks;
    exports org.scanwedge.simulator.printing to
            org.scanwedge.app;
}
