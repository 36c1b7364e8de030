package org.scanwedge.benchmarks.speed;

import java.io.OutputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.output.MessagePrinter;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scans.DecoderFeed;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.hal.serial.Protocol;
import org.scanwedge.hal.serial.Receiver;
import org.scanwedge.hal.serial.ScanClock;

/** Serial bytes in memory to counts, and on to the printed wedge string and the signal to the board. */
@State(Scope.Thread)
public class SerialBenchmark extends ShortRuns {
    private final Discard discard = new Discard();
    private final MessagePrinter printer =
            new MessagePrinter(OutputStream.nullOutputStream(), MessagePrinter.Format.TEXT, false, true);
    private final Decoder decoder = new Decoder(Settings.defaults(), this::print);
    private final Receiver parser = receiver(discard);
    private final Receiver scanner = receiver(new DecoderFeed(decoder));
    private byte[][] frames = new byte[0][];
    private long timeMs;
    private int messages;

    @Setup
    public void encode(CountsRound round) {
        frames = round.loaded.frames();
    }

    @Benchmark
    public int parse(CountsRound round, Work work) {
        byte[] bytes = frames[round.next(work)];
        parser.receive(bytes, 0, bytes.length);
        return discard.taken;
    }

    @Benchmark
    public void wedge(CountsRound round, Work work) {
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

    private void print(Message message) {
        printer.send(message);
        scanner.signal(Signal.GOOD_READ);
        messages++;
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
