package org.scanwedge.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.scanwedge.benchmarks.speed.ViewTimer.Audience;

/** What the live view costs a running scanner. */
final class ViewTables {
    private ViewTables() {}

    static void view(Bench bench) throws IOException, InterruptedException {
        Path footage = bench.scratch().resolve("view-footage");
        Path pipe = bench.scratch().resolve("view-pipe");
        Footage.simulatedVideo(bench.quick() ? 1 : 3).write(footage);
        Zbar.run("mkfifo", pipe.toString());
        table(bench, "A camera, 1280x960, 30 frames a second", footage.toString(), pipe);
        table(bench, "A laser, 70 scans a second", "laser", pipe);
    }

    private static void table(Bench bench, String title, String source, Path pipe)
            throws IOException, InterruptedException {
        Table table = new Table(
                title, "Reads", "Dropped scans", "Decoder, ms/s", "Bytes/s", "View, ms/s", "Bytes/s", "Pictures/s");
        for (Audience audience : Audience.values()) {
            String seconds = bench.quick() ? "1" : "10";
            String figures =
                    bench.runJava(List.of(), ViewTimer.class, source, pipe.toString(), audience.name(), seconds);
            List<Object> cells = new ArrayList<>(List.of(audience.title));
            for (String figure : figures.split(" ", -1)) {
                cells.add(Double.valueOf(figure));
            }
            table.row(cells.toArray());
        }
    }
}
