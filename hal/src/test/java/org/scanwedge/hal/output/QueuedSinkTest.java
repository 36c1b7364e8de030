package org.scanwedge.hal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;

@Timeout(60)
class QueuedSinkTest {
    /** Takes as many characters as it has permits for. */
    private static final class Host implements Outlet {
        final StringBuffer text = new StringBuffer();
        final Semaphore permits = new Semaphore(0);
        final Semaphore messages = new Semaphore(0);
        volatile boolean blocks;
        volatile boolean stalled;
        volatile boolean closed;

        @Override
        public String encode(Message message, ByteBuffer encoded) {
            message.wedge().chars().forEach(character -> encoded.putChar((char) character));
            return null;
        }

        @Override
        public boolean isStalled() {
            return stalled;
        }

        @Override
        public void attend() {}

        @Override
        public int write(ByteBuffer encoded) throws IOException {
            try {
                if (blocks) {
                    permits.acquire();
                } else if (!permits.tryAcquire()) {
                    throw new IOException("no host");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IOException("interrupted", e);
            }
            text.append(encoded.getChar());
            return 1;
        }

        @Override
        public void endMessage() {
            messages.release();
        }

        @Override
        public void close() {
            closed = true;
        }
    }

    private final Host host = new Host();
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final QueuedSink sink = QueuedSink.start(host, Settings.defaults(), log::add);

    @Test
    void aHostThatGoesInMidMessageGetsTheRestInOrder() throws InterruptedException {
        host.permits.release(2);
        sink.send(LabelMessage.of("first"));
        while (log.isEmpty()) {
            Thread.sleep(5);
        }
        assertThat(sink.send(LabelMessage.of("second"))).isEqualTo(Delivery.WAITING);
        host.permits.release(100);
        host.messages.acquire(2);
        sink.close();
        assertThat(host.text).hasToString("first\nsecond\n");
        assertThat(log)
                .containsExactlyInAnyOrder(
                        "no host (still trying; messages wait)",
                        "waiting for the host: \"first\\x0a\"",
                        "waiting for the host: \"second\\x0a\"",
                        "connected",
                        "the messages that waited have been sent");
    }

    @Test
    void aMessageWhoseHostStallsAfterItWasTakenIsLoggedAndToldOnce() {
        host.blocks = true;
        assertThat(sink.send(LabelMessage.of("first"))).isEqualTo(Delivery.SENT);
        assertThat(sink.review()).isEqualTo(Delivery.SENT);
        host.stalled = true;
        assertThat(sink.review()).isEqualTo(Delivery.WAITING);
        assertThat(sink.review()).isEqualTo(Delivery.SENT);
        assertThat(log).containsExactly("waiting for the host: \"first\\x0a\"");
        host.permits.release(100);
        sink.close();
    }

    @Test
    void overflowIsRefusedWithTheDataAndTheRingWrapsAround() throws InterruptedException {
        host.blocks = true;
        String half = "x".repeat(MessageQueue.CAPACITY / 8 - 5);
        assertThat(sink.send(LabelMessage.of(half))).isEqualTo(Delivery.SENT);
        assertThat(sink.send(LabelMessage.of(half))).isEqualTo(Delivery.SENT);
        assertThat(sink.send(LabelMessage.of("a\033bc"))).isEqualTo(Delivery.REFUSED);
        assertThat(log).containsExactly("not sent, the queue of 256 KiB is full: \"a\\x1bbc\\x0a\"");

        host.permits.release(MessageQueue.CAPACITY);
        host.messages.acquire(2);
        assertThat(sink.send(LabelMessage.of("around the end"))).isEqualTo(Delivery.SENT);
        host.messages.acquire();
        sink.close();
        assertThat(host.text).hasToString(half + "\n" + half + "\naround the end\n");
    }

    @Test
    void aMessageBeyondTheLimitIsRefused() {
        assertThat(sink.send(LabelMessage.of("x".repeat(QueuedSink.LONGEST_ENCODED))))
                .isEqualTo(Delivery.REFUSED);
        assertThat(log).singleElement().asString().startsWith("not sent, it takes more than 131072 bytes");
        sink.close();
    }

    @Test
    void aStopLogsWhatAStalledHostDidNotGet() {
        host.blocks = true;
        host.permits.release(3);
        sink.send(LabelMessage.of("first"));
        sink.send(LabelMessage.of("second"));
        sink.close();
        assertThat(host.closed).isTrue();
        assertThat(log)
                .endsWith("stopped after 3 characters of: \"first\\x0a\"", "not sent before the stop: \"second\\x0a\"");
        assertThat(sink.send(LabelMessage.of("late"))).isEqualTo(Delivery.REFUSED);
    }
}
