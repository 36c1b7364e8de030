import org.jspecify.annotations.NullMarked;

/** Speed, read rate and misreads, beside other decoders. */
@NullMarked
@SuppressWarnings("requires-automatic") // ZXing and JMH have no module declarations.
module org.scanwedge.benchmarks {
    requires static org.jspecify;
    requires com.google.zxing;
    requires info.picocli;
    requires jdk.management;
    requires jmh.core;
    requires org.scanwedge.simulator;
    requires org.scanwedge.view;

    opens org.scanwedge.benchmarks.campaign to
            info.picocli;
    opens org.scanwedge.benchmarks.speed to
            info.picocli;
}
