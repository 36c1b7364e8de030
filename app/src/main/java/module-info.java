import org.jspecify.annotations.NullMarked;

/** The scanwedge command. */
@NullMarked
module org.scanwedge.app {
    requires static org.jspecify;
    requires info.picocli;
    requires org.scanwedge.hal;
    requires org.scanwedge.labels;
    requires org.scanwedge.simulator;
    requires org.scanwedge.view;

    opens org.scanwedge.app to
            info.picocli;
}
