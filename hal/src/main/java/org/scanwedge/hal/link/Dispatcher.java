package org.scanwedge.hal.link;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.config.SettingsFile;
import org.scanwedge.hal.keyboard.KeyEncoder;
import org.scanwedge.hal.output.MessageSink;

/** Acts on what a live decoder finds: messages to the outputs, signals to the engine, programming to the file. */
public final class Dispatcher implements DecodeListener {
    private final MessageSink[] sinks;
    private final Consumer<Signal> beeper;
    private final @Nullable Path config;
    private final Consumer<CharSequence> log;
    /** Keys that a failed save left behind go with the next one. */
    private final Set<String> unsaved = new TreeSet<>();

    private final Decoder decoder;
    private Settings accepted;
    private boolean refused;

    public Dispatcher(
            Settings settings,
            List<MessageSink> sinks,
            Consumer<Signal> beeper,
            @Nullable Path config,
            Consumer<CharSequence> log) {
        this.sinks = sinks.toArray(MessageSink[]::new);
        this.beeper = beeper;
        this.config = config;
        this.log = log;
        this.accepted = settings;
        this.decoder = new Decoder(settings, this);
    }

    /** {@return the decoder that this listens to} */
    public Decoder decoder() {
        return decoder;
    }

    @Override
    public void onMessage(Message message) {
        for (MessageSink sink : sinks) {
            refused |= !sink.send(message);
        }
    }

    @Override
    public void onSignal(Signal signal) {
        // The operator trusts the beep, so a message that an output refused must not get the good one.
        beeper.accept(refused ? Signal.ERROR : signal);
        refused = false;
    }

    @Override
    public void onWarning(CharSequence warning) {
        log.accept(warning);
    }

    @Override
    public void onProgrammed(Settings settings, Set<String> keys) {
        try {
            // Even with no keyboard now: the next start may have one, and would fail on the saved layout.
            if (keys.contains(KeyEncoder.LAYOUT_KEY)) {
                KeyEncoder.requireLayout(settings);
            }
        } catch (IllegalArgumentException e) {
            decoder.configure(accepted);
            refused = true;
            log.accept("programming label refused: " + e.getMessage());
            return;
        }
        accepted = settings;
        for (MessageSink sink : sinks) {
            sink.configure(settings);
        }
        save(keys);
    }

    private void save(Set<String> keys) {
        if (config == null) {
            log.accept("programmed by a label, until the next start; give --config FILE to keep such changes");
            return;
        }
        unsaved.addAll(keys);
        try {
            SettingsFile.save(config, accepted, unsaved);
            unsaved.clear();
            log.accept("programmed by a label, and saved to " + config);
        } catch (IOException e) {
            refused = true;
            log.accept("programmed by a label, but only until the next start: " + e.getMessage());
        }
    }
}
