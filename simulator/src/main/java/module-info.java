import org.jspecify.annotations.NullMarked;

/** Labels under a beam, a virtual scan engine, and replay of recordings. */
@NullMarked
// The modules named in qualified exports are compiled later; Okapi has no module declaration.
@SuppressWarnings({"module", "requires-automatic"})
module org.scanwedge.simulator {
    requires static org.jspecify;
    requires transitive org.scanwedge.recordings;
    requires java.desktop;
    requires okapibarcode;

    exports org.scanwedge.simulator.testing;
    exports org.scanwedge.simulator to
            org.scanwedge.app;
    exports org.scanwedge.simulator.encoding to
            org.scanwedge.app,
            org.scanwedge.benchmarks,
            org.scanwedge.labels;
    exports org.scanwedge.simulator.optics to
            org.scanwedge.app,
            org.scanwedge.benchmarks,
            org.scanwedge.labels;
    exports org.scanwedge.simulator.replay to
            org.scanwedge.app;
}
