package org.scanwedge.hal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.scanner.Delivery;

@Timeout(60)
class StandardStreamsTest {
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final Semaphore reads = new Semaphore(0);

    private final ByteArrayOutputStream reader = new ByteArrayOutputStream() {
        @Override
        public void write(byte[] bytes, int offset, int length) {
            reads.acquireUninterruptibly();
            super.write(bytes, offset, length);
        }
    };

    private QueuedOutput open(OutputStream out) {
        var printer = new MessagePrinter(out, MessagePrinter.Format.TEXT, false, true);
        return OutputSet.open(printer, Settings.defaults(), log::add);
    }

    @Test
    void aBurstOfManyQueuesLosesNothing() {
        List<String> labels = IntStream.range(0, 30_000).mapToObj(i -> "é" + i).toList();
        reads.release(labels.size());
        try (QueuedOutput output = open(reader)) {
            labels.forEach(label -> output.send(LabelMessage.of(label)));
        }
        assertThat(reader.toString(UTF_8).lines().toList()).isEqualTo(labels);
    }

    @Test
    void everyMessageForAStalledReaderIsLoggedAsWaitingOrRefused() {
        try (QueuedOutput output = open(reader)) {
            int sent = 0;
            do {
                sent++;
            } while (output.send(LabelMessage.of("x".repeat(1000) + sent)) != Delivery.REFUSED);
            output.review();
            assertThat(log)
                    .hasSize(sent)
                    .filteredOn(line -> line.contains("is full"))
                    .hasSize(1);
            reads.release(sent);
        }
    }

    @Test
    void aClosedPipeEndsTheRunAndTheMessageIsLogged() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        try (QueuedOutput output = open(closed)) {
            assertThatThrownBy(() -> {
                        output.send(LabelMessage.of("lost"));
                        while (true) {
                            output.review();
                        }
                    })
                    .hasMessageContaining("cannot write the output");
        }
        assertThat(log).last().asString().contains("not sent", "lost");
    }

    @Test
    void aStalledLogKeepsWhatItCanAndCountsTheRest() throws InterruptedException {
        var written = new LinkedBlockingQueue<String>();
        QueuedLog queued = new QueuedLog(line -> {
            reads.acquireUninterruptibly();
            written.add(line.toString());
        });
        String quarter = "x".repeat(QueuedLog.CAPACITY / 4 - 1);
        for (int i = 0; i < 7; i++) {
            queued.accept(quarter);
        }
        reads.release(100);
        for (int i = 0; i < 4; i++) {
            assertThat(written.take()).isEqualTo(quarter);
        }
        assertThat(written.take()).startsWith("3 lines of this log were lost");
    }

    @Test
    void aDeferredLogThatIsReadLosesNothing() {
        var written = new LinkedBlockingQueue<CharSequence>();
        QueuedLog queued = new QueuedLog(written::add);
        queued.defer();
        IntStream.range(0, 20_000).forEach(i -> queued.accept("line " + i));
        queued.flush();
        assertThat(written).hasSize(20_000).endsWith("line 19999");
    }
}
