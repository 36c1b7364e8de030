import org.jspecify.annotations.NullMarked;

/** Why a label reads or does not, its print quality, and a picture of the scans. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are compiled later.
module org.scanwedge.inspector {
    requires static org.jspecify;
    requires transitive org.scanwedge.hal;
    requires java.desktop;

    exports org.scanwedge.inspector.diagnosis to
            org.scanwedge.app;
    exports org.scanwedge.inspector.picture to
            org.scanwedge.app;
    exports org.scanwedge.inspector.report to
            org.scanwedge.app;
}
