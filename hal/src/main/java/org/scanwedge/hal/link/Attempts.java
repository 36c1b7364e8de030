package org.scanwedge.hal.link;

import java.util.function.LongSupplier;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.output.Delivery;
import org.scanwedge.hal.output.MessageSink;

/**
 * Lets the decoder read, and the beam shine, only within an attempt, if the settings ask for that. It is a sink so that it
 * hears of the label that ends the attempt before the decoder goes on to the next in that scan.
 */
final class Attempts implements MessageSink {
    private final Decoder decoder;
    private final Beam beam;
    private final Runnable noRead;
    private final LongSupplier clockMs;
    private boolean triggered;
    private int timeoutMs;
    private boolean pulled;
    private boolean underWay;
    private long beganMs;

    Attempts(Decoder decoder, Beam beam, Runnable noRead, LongSupplier clockMs) {
        this.decoder = decoder;
        this.beam = beam;
        this.noRead = noRead;
        this.clockMs = clockMs;
        configure(decoder.settings());
    }

    /** Whether nothing is read until a start. */
    boolean isWaiting() {
        return triggered && !underWay;
    }

    /** Only a change counts: the heartbeat repeats the trigger's state, and is answered with the beam's. */
    void onTrigger(boolean nowPulled) {
        if (nowPulled != pulled) {
            pulled = nowPulled;
            if (pulled) {
                start();
            } else {
                stop();
            }
        }
        beam.tell();
    }

    /** An unplugged trigger counts as released. */
    void onConnection(boolean open) {
        if (open) {
            beam.remind();
        } else if (pulled) {
            onTrigger(false);
        }
    }

    void start() {
        if (isWaiting()) {
            decoder.forgetLabels();
            beganMs = clockMs.getAsLong();
            setUnderWay(true);
        }
    }

    void stop() {
        if (underWay) {
            decoder.forgetLabels(); // This sends an ISBT symbol that was waiting for its neighbour.
        }
        if (underWay) {
            setUnderWay(false);
            decoder.sendNoRead();
            noRead.run();
        }
    }

    /** Call it several times a second. */
    void watchClock() {
        if (timeoutMs > 0 && clockMs.getAsLong() - beganMs >= timeoutMs) {
            stop();
        }
        beam.keepAlive();
    }

    @Override
    public Delivery send(Message message) {
        setUnderWay(false);
        return Delivery.SENT;
    }

    /** A programming label ends an attempt as any other does. */
    @Override
    public void configure(Settings settings) {
        triggered = settings.get("trigger").equals("level");
        timeoutMs = Integer.parseInt(settings.get("trigger.timeout-ms"));
        setUnderWay(false);
    }

    @Override
    public void close() {
        stop();
    }

    private void setUnderWay(boolean now) {
        underWay = now;
        decoder.setPaused(isWaiting());
        beam.set(!isWaiting());
    }
}
