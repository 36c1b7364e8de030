package org.scanwedge.hal.scanner;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.settings.TriggerSettings;

/** Lets the decoder read, and the beam shine, only within an attempt, if the settings ask for that. */
final class Attempts implements ScannerEvents {
    private final Decoder decoder;
    private final Consumer<Boolean> beam;
    private final Runnable noRead;
    private final LongSupplier clockMs;
    private boolean triggered;
    private int timeoutMs;
    private int labelsWanted;
    private boolean pulled;
    private boolean underWay;
    private long beganMs;

    /** A fingerprint of each different label that the attempt has sent. */
    private final long[] sent = new long[TriggerSettings.MOST_LABELS];

    private int labelsSent;

    Attempts(Decoder decoder, Consumer<Boolean> beam, Runnable noRead, LongSupplier clockMs) {
        this.decoder = decoder;
        this.beam = beam;
        this.noRead = noRead;
        this.clockMs = clockMs;
        onSettings(decoder.settings());
    }

    /** Only a change counts: the heartbeat repeats the trigger's state. */
    void onTrigger(boolean nowPulled) {
        if (nowPulled != pulled) {
            pulled = nowPulled;
            if (pulled) {
                start();
            } else {
                stop();
            }
        }
    }

    void start() {
        if (isWaiting()) {
            decoder.forgetLabels();
            beganMs = clockMs.getAsLong();
            labelsSent = 0;
            setUnderWay(true);
        }
    }

    void stop() {
        if (underWay) {
            decoder.forgetLabels(); // This sends an ISBT symbol that was waiting for its neighbour.
        }
        if (underWay) {
            setUnderWay(false);
            if (labelsSent == 0) {
                decoder.sendNoRead();
                noRead.run();
            }
        }
    }

    /** Call it several times a second. */
    void watchClock() {
        if (timeoutMs > 0 && clockMs.getAsLong() - beganMs >= timeoutMs) {
            stop();
        }
    }

    /** The attempt ends before the decoder goes on to the next label in that scan. */
    @Override
    public void onMessage(Message message, Receipt receipt) {
        if (underWay && isNew(message)) {
            sent[labelsSent++] = fingerprint(message);
        }
        setUnderWay(underWay && labelsSent < labelsWanted);
    }

    private boolean isNew(Message message) {
        for (int i = 0; i < labelsSent; i++) {
            if (sent[i] == fingerprint(message)) {
                return false;
            }
        }
        return true;
    }

    private static long fingerprint(Message message) {
        CharSequence data = message.data();
        long mixed = message.symbology().ordinal() + 1L;
        for (int i = 0; i < data.length(); i++) {
            mixed = (mixed ^ mixed >>> 29) * 0x9E3779B97F4A7C15L + data.charAt(i);
        }
        return mixed;
    }

    @Override
    public void onSettings(Settings settings) {
        triggered = settings.get("trigger").equals("level");
        timeoutMs = Integer.parseInt(settings.get("trigger.timeout-ms"));
        labelsWanted = Integer.parseInt(settings.get("trigger.labels"));
        setUnderWay(underWay && labelsSent < labelsWanted);
    }

    /** A programming label ends an attempt as any other does. */
    @Override
    public void onProgrammed(Settings settings) {
        setUnderWay(false);
    }

    /** Whether nothing is read until a start. */
    private boolean isWaiting() {
        return triggered && !underWay;
    }

    private void setUnderWay(boolean now) {
        underWay = now;
        decoder.setPaused(isWaiting());
        beam.accept(!isWaiting());
    }
}
