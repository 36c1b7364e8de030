import org.jspecify.annotations.NullMarked;

/** What a person looks at: printed labels, the programming manual, and why a label reads or does not. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are compiled later.
module org.scanwedge.labels {
    requires static org.jspecify;
    requires transitive org.scanwedge.simulator;
    requires java.desktop;

    exports org.scanwedge.labels.diagnosis to
            org.scanwedge.app,
            org.scanwedge.view;
    exports org.scanwedge.labels.gs1 to
            org.scanwedge.app,
            org.scanwedge.view;
    exports org.scanwedge.labels.drawing to
            org.scanwedge.app;
    exports org.scanwedge.labels.printing to
            org.scanwedge.app;
    exports org.scanwedge.labels.quality to
            org.scanwedge.app;
    exports org.scanwedge.labels.report to
            org.scanwedge.app;
}
