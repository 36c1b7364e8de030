import org.jspecify.annotations.NullMarked;

/** What a running scanner needs: serial link, cameras, outputs, recording and the settings file. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are compiled later.
module org.scanwedge.hal {
    requires static org.jspecify;
    requires transitive org.scanwedge.engine;
    requires com.fazecast.jSerialComm;
    requires com.sun.jna;

    exports org.scanwedge.hal;
    exports org.scanwedge.hal.recording to
            org.scanwedge.app,
            org.scanwedge.benchmarks,
            org.scanwedge.recordings,
            org.scanwedge.simulator,
            org.scanwedge.view;
    exports org.scanwedge.hal.serial to
            org.scanwedge.app,
            org.scanwedge.benchmarks,
            org.scanwedge.recordings,
            org.scanwedge.simulator;
    exports org.scanwedge.hal.scanner to
            org.scanwedge.app,
            org.scanwedge.benchmarks,
            org.scanwedge.simulator,
            org.scanwedge.view;
    exports org.scanwedge.hal.testing to
            org.scanwedge.benchmarks;
    exports org.scanwedge.hal.text to
            org.scanwedge.app,
            org.scanwedge.labels,
            org.scanwedge.benchmarks,
            org.scanwedge.recordings,
            org.scanwedge.simulator,
            org.scanwedge.view;
    exports org.scanwedge.hal.camera to
            org.scanwedge.app;
    exports org.scanwedge.hal.config to
            org.scanwedge.app;
    exports org.scanwedge.hal.scans to
            org.scanwedge.app,
            org.scanwedge.labels,
            org.scanwedge.benchmarks,
            org.scanwedge.recordings,
            org.scanwedge.simulator,
            org.scanwedge.view;
    exports org.scanwedge.hal.output to
            org.scanwedge.app,
            org.scanwedge.labels,
            org.scanwedge.benchmarks,
            org.scanwedge.recordings,
            org.scanwedge.simulator,
            org.scanwedge.view;
    exports org.scanwedge.hal.monitor to
            org.scanwedge.view;
    exports org.scanwedge.hal.device to
            org.scanwedge.view,
            org.scanwedge.simulator;
}
