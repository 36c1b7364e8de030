import org.jspecify.annotations.NullMarked;

/** Serial link, recordings, keyboards, the settings file, and what SVG and PNG output share. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are compiled later.
module org.scanwedge.hal {
    requires static org.jspecify;
    requires transitive org.scanwedge.engine;
    requires com.fazecast.jSerialComm;
    requires com.sun.jna;
    requires java.desktop;

    exports org.scanwedge.hal.recording to
            org.scanwedge.app,
            org.scanwedge.inspector,
            org.scanwedge.benchmarks,
            org.scanwedge.simulator;
    exports org.scanwedge.hal.link to
            org.scanwedge.app,
            org.scanwedge.benchmarks,
            org.scanwedge.simulator;
    exports org.scanwedge.hal.drawing to
            org.scanwedge.inspector,
            org.scanwedge.simulator;
    exports org.scanwedge.hal.config to
            org.scanwedge.app;
    exports org.scanwedge.hal.scans to
            org.scanwedge.app,
            org.scanwedge.inspector,
            org.scanwedge.benchmarks,
            org.scanwedge.simulator;
    exports org.scanwedge.hal.output to
            org.scanwedge.app,
            org.scanwedge.inspector,
            org.scanwedge.benchmarks,
            org.scanwedge.simulator;
}
