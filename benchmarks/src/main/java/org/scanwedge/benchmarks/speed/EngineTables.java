package org.scanwedge.benchmarks.speed;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import org.scanwedge.benchmarks.speed.Bench.Source;
import org.scanwedge.benchmarks.speed.Jmh.Rates;

/** The tables that JMH measures, with the scans already in memory. */
final class EngineTables {
    private final Bench bench;
    private final Zbar zbar;
    private final Jmh jmh;

    EngineTables(Bench bench, Zbar zbar) {
        this.bench = bench;
        this.zbar = zbar;
        this.jmh = new Jmh(bench);
    }

    void simulated() throws IOException, InterruptedException {
        Table table = peerTable("Simulated");
        for (Simulated simulated : EnumSet.range(Simulated.CODE128_FORWARD, Simulated.DAMAGED)) {
            peerRow(table, Source.of(simulated));
        }
    }

    void recorded() throws IOException, InterruptedException {
        List<Source> sources =
                bench.recordings().stream().filter(source -> !source.sampled()).toList();
        if (!sources.isEmpty()) {
            Table table = peerTable("Recordings");
            for (Source source : sources) {
                peerRow(table, source);
            }
        }
    }

    private static Table peerTable(String heading) {
        return new Table(
                heading,
                "ns a count",
                "Scans a second",
                "B/op",
                "Messages in 1,000 scans",
                "ZBar, ns",
                "Times ZBar",
                "ZXing, ns",
                "Times ZXing");
    }

    private void peerRow(Table table, Source source) throws IOException, InterruptedException {
        Rates ours = decode(source.name());
        double zbarNanos = zbar.nanosACount(Workload.named(source.name()));
        double zxingNanos =
                jmh.rates(ZxingBenchmark.class, "rows", source.name()).nanosACount();
        table.row(
                source.title(),
                ours.nanosACount(),
                ours.scansASecond(),
                ours.bytesAScan(),
                messages(ours),
                zbarNanos,
                zbarNanos / ours.nanosACount(),
                zxingNanos,
                zxingNanos / ours.nanosACount());
    }

    void stages() throws IOException {
        Table table = new Table("Stage", "ns a count or sample", "Scans a second", "B/op", "Messages in 1,000 scans");
        for (Source source : bench.sources(Simulated.MIXED_SAMPLED, Simulated.EMPTY_SAMPLED)) {
            stageRow(table, "Digitiser, samples to wedge string", DecodeBenchmark.class, "samples", source);
        }
        for (Source source : bench.sources(Simulated.MIXED)) {
            stageRow(table, "Frame parsing", SerialBenchmark.class, "parse", source);
        }
        for (Source source : bench.sources(Simulated.MIXED)) {
            stageRow(table, "Serial bytes to wedge string", SerialBenchmark.class, "wedge", source);
        }
    }

    private void stageRow(Table table, String stage, Class<?> benchmark, String method, Source source)
            throws IOException {
        Rates rates = jmh.rates(benchmark, method, source.name());
        table.row(
                stage + ": " + source.title(),
                rates.nanosACount(),
                rates.scansASecond(),
                rates.bytesAScan(),
                messages(rates));
    }

    void longScans() throws IOException {
        Table table = new Table("Scans ten times as long", "ns a count", "Times the short scans' cost", "B a count");
        costRow(table, Simulated.MIXED.title, Simulated.MIXED_LONG.name(), Simulated.MIXED);
        costRow(table, Simulated.EMPTY.title, Simulated.EMPTY_LONG.name(), Simulated.EMPTY);
        costRow(table, Simulated.DAMAGED.title, Simulated.DAMAGED_LONG.name(), Simulated.DAMAGED);
    }

    void worstInputs() throws IOException {
        Table table = new Table("Worst inputs", "ns a count", "Times the usual cost", "B a count");
        for (Hostile hostile : Hostile.values()) {
            costRow(table, hostile.title, hostile.name(), Simulated.MIXED);
        }
    }

    private void costRow(Table table, String title, String workload, Simulated usual) throws IOException {
        double usualNanos = decode(usual.name()).nanosACount();
        Rates rates = decode(workload);
        double countsAScan = 1e9 / rates.nanosACount() / rates.scansASecond();
        table.row(title, rates.nanosACount(), rates.nanosACount() / usualNanos, rates.bytesAScan() / countsAScan);
    }

    private Rates decode(String workload) throws IOException {
        return jmh.rates(DecodeBenchmark.class, "counts", workload);
    }

    private static long messages(Rates rates) {
        return Math.round(1000 * rates.messagesAScan());
    }
}
