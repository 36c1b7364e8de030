import org.jspecify.annotations.NullMarked;

/** Decodes linear barcodes from timing counts or line-sensor samples, without allocating. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are compiled later.
module org.scanwedge.engine {
    requires static org.jspecify;

    exports org.scanwedge.engine;
    exports org.scanwedge.engine.catalogue to
            org.scanwedge.labels,
            org.scanwedge.simulator,
            org.scanwedge.view;
    exports org.scanwedge.engine.confirming to
            org.scanwedge.labels;
    exports org.scanwedge.engine.edges to
            org.scanwedge.labels,
            org.scanwedge.view;
    exports org.scanwedge.engine.effort to
            org.scanwedge.labels,
            org.scanwedge.view;
    exports org.scanwedge.engine.events to
            org.scanwedge.labels,
            org.scanwedge.view;
    exports org.scanwedge.engine.gs1 to
            org.scanwedge.simulator;
    exports org.scanwedge.engine.message to
            org.scanwedge.labels,
            org.scanwedge.simulator,
            org.scanwedge.hal;
    exports org.scanwedge.engine.pipeline to
            org.scanwedge.labels,
            org.scanwedge.view;
    exports org.scanwedge.engine.reading to
            org.scanwedge.labels,
            org.scanwedge.view;
    exports org.scanwedge.engine.settings to
            org.scanwedge.app,
            org.scanwedge.hal,
            org.scanwedge.labels,
            org.scanwedge.simulator,
            org.scanwedge.view;
    exports org.scanwedge.engine.symbology.databar to
            org.scanwedge.simulator;
    exports org.scanwedge.engine.symbology to
            org.scanwedge.labels,
            org.scanwedge.simulator,
            org.scanwedge.view;
    exports org.scanwedge.engine.locating to
            org.scanwedge.view;
}
