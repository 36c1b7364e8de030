package org.scanwedge.hal.link;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.config.SettingsFile;
import org.scanwedge.hal.keyboard.KeyEncoder;
import org.scanwedge.hal.output.Delivery;
import org.scanwedge.hal.output.MessageSink;

/** Acts on what a live decoder finds: messages to the outputs, signals to the engine, programming to the file. */
public final class Dispatcher implements DecodeListener {
    private final Consumer<Signal> beeper;
    private final @Nullable Path config;
    private final Consumer<CharSequence> log;
    private final Counters counters;
    private final Decoder decoder;
    private MessageSink[] sinks;
    private Settings accepted;

    /** What became of the label whose signal comes next. */
    private Delivery outcome = Delivery.SENT;

    public Dispatcher(
            Settings settings,
            List<MessageSink> sinks,
            Consumer<Signal> beeper,
            Counters counters,
            @Nullable Path config,
            Consumer<CharSequence> log) {
        this.sinks = sinks.toArray(MessageSink[]::new);
        this.beeper = beeper;
        this.counters = counters;
        this.config = config;
        this.log = log;
        this.accepted = settings;
        this.decoder = new Decoder(settings, this);
    }

    /** {@return the decoder that this listens to} */
    public Decoder decoder() {
        return decoder;
    }

    /** Adds a sink behind the others. */
    public void add(MessageSink sink) {
        sinks = Arrays.copyOf(sinks, sinks.length + 1);
        sinks[sinks.length - 1] = sink;
    }

    @Override
    public void onMessage(Message message) {
        send(message);
        if (outcome != Delivery.REFUSED) {
            counters.reads++;
        }
    }

    /** A no-read is silent, unless an output cannot send it. */
    @Override
    public void onNoRead(Message message) {
        send(message);
        if (outcome != Delivery.SENT) {
            onSignal(Signal.ERROR);
        }
    }

    private void send(Message message) {
        for (MessageSink sink : sinks) {
            outcome = outcome.worseOf(sink.send(message));
        }
    }

    /** The operator trusts the beep, so only a message that every host is taking gets the good one. */
    @Override
    public void onSignal(Signal signal) {
        beeper.accept(
                switch (outcome) {
                    case SENT -> signal;
                    case WAITING -> Signal.HELD;
                    case REFUSED -> Signal.ERROR;
                });
        outcome = Delivery.SENT;
    }

    /** Signals messages whose host went away after their beep. Call it several times a second. */
    public void review() {
        Delivery worst = Delivery.SENT;
        for (MessageSink sink : sinks) {
            worst = worst.worseOf(sink.review());
        }
        if (worst == Delivery.WAITING) {
            beeper.accept(Signal.HELD);
        }
    }

    @Override
    public void onWarning(CharSequence warning) {
        log.accept(warning);
    }

    /** A label that gets the error signal has changed nothing. */
    @Override
    public void onProgrammed(Settings settings, Set<String> keys) {
        try {
            // Even with no keyboard now: the next start may have one, and would fail on the saved layout.
            KeyEncoder.requireLayout(settings, keys);
            if (config != null) {
                SettingsFile.save(config, settings, keys);
            }
        } catch (IllegalArgumentException | IOException e) {
            decoder.configure(accepted);
            outcome = Delivery.REFUSED;
            log.accept("programming label refused: " + e.getMessage());
            return;
        }
        accepted = settings;
        for (MessageSink sink : sinks) {
            sink.configure(settings);
        }
        log.accept(
                config == null
                        ? "programmed by a label, until the next start; give --config FILE to keep such changes"
                        : "programmed by a label, and saved to " + config);
    }
}
