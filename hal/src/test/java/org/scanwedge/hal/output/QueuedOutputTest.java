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
import org.scanwedge.hal.scanner.Delivery;

@Timeout(60)
class QueuedOutputTest {
    /** Takes as many characters as it has permits for. */
    private static final class Host implements Output {
        final StringBuffer text = new StringBuffer();
        final Semaphore permits = new Semaphore(0);
        final Semaphore messages = new Semaphore(0);
        volatile boolean blocks;
        volatile boolean stalled;
        volatile boolean closed;
        volatile boolean buggy;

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
            if (buggy) {
                throw new IllegalStateException("a bug");
            }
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
    private final QueuedOutput output = QueuedOutput.start(host, Settings.defaults(), log::add);

    @Test
    void aHostThatGoesInMidMessageGetsTheRestInOrder() throws InterruptedException {
        host.permits.release(2);
        output.send(LabelMessage.of("first"));
        while (log.isEmpty()) {
            Thread.sleep(5);
        }
        assertThat(output.send(LabelMessage.of("second"))).isEqualTo(Delivery.WAITING);
        host.permits.release(100);
        host.messages.acquire(2);
        output.close();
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
        assertThat(output.send(LabelMessage.of("first"))).isEqualTo(Delivery.QUEUED);
        assertThat(output.review()).isEqualTo(Delivery.QUEUED);
        host.stalled = true;
        assertThat(output.review()).isEqualTo(Delivery.WAITING);
        assertThat(output.review()).isEqualTo(Delivery.SENT);
        assertThat(log).containsExactly("waiting for the host: \"first\\x0a\"");
        host.permits.release(100);
        output.close();
    }

    @Test
    void overflowIsRefusedWithTheDataAndTheRingWrapsAround() throws InterruptedException {
        host.blocks = true;
        String half = "x".repeat(MessageQueue.CAPACITY / 8 - 5);
        assertThat(output.send(LabelMessage.of(half))).isEqualTo(Delivery.QUEUED);
        assertThat(output.send(LabelMessage.of(half))).isEqualTo(Delivery.QUEUED);
        assertThat(output.send(LabelMessage.of("a\033bc"))).isEqualTo(Delivery.REFUSED);
        assertThat(log).containsExactly("not sent, the queue of 256 KiB is full: \"a\\x1bbc\\x0a\"");

        host.permits.release(MessageQueue.CAPACITY);
        host.messages.acquire(2);
        assertThat(output.send(LabelMessage.of("around the end"))).isIn(Delivery.QUEUED, Delivery.SENT);
        host.messages.acquire();
        output.close();
        assertThat(host.text).hasToString(half + "\n" + half + "\naround the end\n");
    }

    @Test
    void aBugInAnOutputHoldsItsMessagesAndLosesNone() throws InterruptedException {
        host.buggy = true;
        host.permits.release(100);
        output.send(LabelMessage.of("first"));
        while (log.isEmpty()) {
            Thread.sleep(5);
        }
        assertThat(output.send(LabelMessage.of("second"))).isEqualTo(Delivery.WAITING);
        assertThat(log).anyMatch(line -> line.startsWith("internal error") && line.contains("a bug"));
        host.buggy = false;
        host.messages.acquire(2);
        output.close();
        assertThat(host.text).hasToString("first\nsecond\n");
    }

    @Test
    void aMessageBeyondTheLimitIsRefused() {
        assertThat(output.send(LabelMessage.of("x".repeat(QueuedOutput.LONGEST_ENCODED))))
                .isEqualTo(Delivery.REFUSED);
        assertThat(log).singleElement().asString().startsWith("not sent, it takes more than 131072 bytes");
        output.close();
    }

    @Test
    void aStopLogsWhatAStalledHostDidNotGet() {
        host.blocks = true;
        host.permits.release(3);
        output.send(LabelMessage.of("first"));
        output.send(LabelMessage.of("second"));
        output.close();
        assertThat(host.closed).isTrue();
        assertThat(log)
                .endsWith("stopped after 3 characters of: \"first\\x0a\"", "not sent before the stop: \"second\\x0a\"");
        assertThat(output.send(LabelMessage.of("late"))).isEqualTo(Delivery.REFUSED);
    }
}
