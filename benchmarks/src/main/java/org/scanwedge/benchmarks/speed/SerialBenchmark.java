package org.scanwedge.benchmarks.speed;

import java.io.OutputStream;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.link.Counters;
import org.scanwedge.hal.link.Dispatcher;
import org.scanwedge.hal.link.Protocol;
import org.scanwedge.hal.link.Receiver;
import org.scanwedge.hal.link.ScanClock;
import org.scanwedge.hal.output.MessagePrinter;
import org.scanwedge.hal.scans.DecoderFeed;
import org.scanwedge.hal.scans.ScanConsumer;

/** Serial bytes in memory to counts, and on to the printed wedge string, wired as {@code run} wires them. */
@State(Scope.Thread)
public class SerialBenchmark {
    private final Discard discard = new Discard();
    private final MessagePrinter printer =
            new MessagePrinter(OutputStream.nullOutputStream(), MessagePrinter.Format.TEXT, false, true);
    private final Decoder decoder = new Decoder(
            Settings.defaults(),
            new Dispatcher(
                    Settings.defaults(), List.of(printer), this::beep, new Counters(), null, System.err::println));
    private final Receiver parser = receiver(discard);
    private final Receiver scanner = receiver(new DecoderFeed(decoder));
    private byte[][] frames = new byte[0][];
    private long timeMs;
    private int messages;

    @Setup
    public void encode(Round round) {
        frames = round.loaded.frames();
    }

    @Benchmark
    public int parse(Round round, Work work) {
        byte[] bytes = frames[round.next(work)];
        parser.receive(bytes, 0, bytes.length);
        return discard.taken;
    }

    @Benchmark
    public void wedge(Round round, Work work) {
        byte[] bytes = frames[round.next(work)];
        timeMs = round.timeMs;
        scanner.receive(bytes, 0, bytes.length);
        decoder.advanceTo(timeMs);
        work.messages += messages;
        messages = 0;
    }

    private Receiver receiver(ScanConsumer scans) {
        return Protocol.FRAMES.receiver(
                scans, (bytes, offset, length) -> {}, new ScanClock(() -> timeMs), new Counters());
    }

    private void beep(Signal signal) {
        scanner.signal(signal);
        messages += signal == Signal.GOOD_READ ? 1 : 0;
    }

    private static final class Discard implements ScanConsumer {
        private int taken;

        @Override
        public void begin(long timeMs) {}

        @Override
        public void counts(int[] counts, int offset, int length) {
            taken += length;
        }

        @Override
        public void end() {}

        @Override
        public void abandon() {}

        @Override
        public void samples(long timeMs, int[] samples, int offset, int length) {
            taken += length;
        }
    }
}
