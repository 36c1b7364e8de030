package org.scanwedge.hal.serial;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.scanwedge.engine.Message;
import org.scanwedge.hal.device.Stall;
import org.scanwedge.hal.output.Output;

/** An output whose host goes away on a test's clock: it is then unplugged, or takes nothing and gives no sign. */
final class FlakyHost implements Output {
    private final LongSupplier clockMs;
    private final List<String> received = new CopyOnWriteArrayList<>();
    private final AtomicLong calls = new AtomicLong();
    private volatile Thread thread;
    private volatile boolean away;
    private volatile boolean unplugged;
    private volatile long blockedSinceMs = -1;
    private long backAtMs = -1;

    FlakyHost(LongSupplier clockMs) {
        this.clockMs = clockMs;
    }

    List<String> received() {
        return received;
    }

    boolean wasAwaySince(long timeMs) {
        return away || backAtMs >= timeMs;
    }

    /** Comes back if its time is up, or goes away for so long, if that is not 0. */
    void comeOrGo(int awayMs, boolean byUnplug) {
        long nowMs = clockMs.getAsLong();
        if (away ? nowMs >= backAtMs : awayMs > 0) {
            synchronized (this) {
                backAtMs = away ? nowMs : nowMs + awayMs;
                unplugged = !away && byUnplug;
                away = !away;
                notifyAll();
            }
            if (!away) {
                settle();
            }
        }
    }

    /** Lets the output's own thread do all that it can, as it would within a sweep. */
    void settle() {
        long before = calls.get();
        LockSupport.unpark(thread);
        while (!(away && blockedSinceMs >= 0)
                && !(calls.get() > before && thread.getState() == Thread.State.TIMED_WAITING)) {
            LockSupport.parkNanos(20_000);
        }
    }

    @Override
    public String encode(Message message, ByteBuffer encoded) {
        encoded.put(message.data().toString().getBytes(UTF_8));
        return null;
    }

    @Override
    public boolean isStalled() {
        long sinceMs = blockedSinceMs;
        return sinceMs >= 0 && TimeUnit.MILLISECONDS.toNanos(clockMs.getAsLong() - sinceMs) >= Stall.LIMIT_NANOS;
    }

    @Override
    public void attend() throws IOException {
        thread = Thread.currentThread();
        calls.incrementAndGet();
        if (unplugged) {
            throw new IOException("no host");
        }
    }

    @Override
    public synchronized int write(ByteBuffer encoded) throws IOException {
        attend();
        try {
            while (away) {
                blockedSinceMs = clockMs.getAsLong();
                wait();
            }
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
        blockedSinceMs = -1;
        received.add(UTF_8.decode(encoded).toString());
        return 0;
    }

    @Override
    public void close() {}
}
