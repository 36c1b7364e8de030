import org.jspecify.annotations.NullMarked;

/** The live view: a page in the browser to aim, focus and set up a running scanner. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are compiled later.
module org.scanwedge.view {
    requires static org.jspecify;
    requires transitive org.scanwedge.hal;
    requires java.desktop;
    requires java.management;
    requires jdk.httpserver;
    requires org.scanwedge.labels;

    exports org.scanwedge.view to
            org.scanwedge.app,
            org.scanwedge.benchmarks;
}
