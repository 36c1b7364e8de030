import org.jspecify.annotations.NullMarked;

/** Readers of the files that scans, captures and pictures are saved in. */
@NullMarked
// The modules named in qualified exports are compiled later, and metadata-extractor has only a module's name.
@SuppressWarnings({"module", "requires-automatic"})
module org.scanwedge.recordings {
    requires static org.jspecify;
    requires transitive org.scanwedge.hal;
    requires com.drew.metadata;
    requires java.desktop;

    exports org.scanwedge.recordings to
            org.scanwedge.app,
            org.scanwedge.benchmarks,
            org.scanwedge.labels,
            org.scanwedge.simulator;
    exports org.scanwedge.recordings.picture to
            org.scanwedge.benchmarks;
    exports org.scanwedge.recordings.capture to
            org.scanwedge.app,
            org.scanwedge.labels,
            org.scanwedge.simulator;
}
