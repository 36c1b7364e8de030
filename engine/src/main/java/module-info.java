import org.jspecify.annotations.NullMarked;

/** Decodes linear barcodes from timing counts or line-sensor samples, without allocating. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are compiled later.
module org.scanwedge.engine {
    requires static org.jspecify;

    exports org.scanwedge.engine;
    exports org.scanwedge.engine.consensus to
            org.scanwedge.labels;
    exports org.scanwedge.engine.observing to
            org.scanwedge.labels;
    exports org.scanwedge.engine.deblur to
            org.scanwedge.labels;
    exports org.scanwedge.engine.edges to
            org.scanwedge.labels;
    exports org.scanwedge.engine.finding to
            org.scanwedge.labels;
    exports org.scanwedge.engine.weighing to
            org.scanwedge.labels;
    exports org.scanwedge.engine.gs1 to
            org.scanwedge.simulator;
    exports org.scanwedge.engine.message to
            org.scanwedge.labels,
            org.scanwedge.simulator;
    exports org.scanwedge.engine.settings to
            org.scanwedge.labels,
            org.scanwedge.simulator;
    exports org.scanwedge.engine.symbology to
            org.scanwedge.labels,
            org.scanwedge.simulator;
}
