package org.scanwedge.hal.scanner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Setting;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.engine.message.Programmer;
import org.scanwedge.hal.config.SettingsFile;
import org.scanwedge.hal.keyboard.KeyEncoder;

/** Acts on what a live decoder finds: events to those who hear them, signals to the beeper, programming to the file. */
final class Dispatcher implements DecodeListener, Programmer.LockSharer {
    private static final String PIN_KEY = "lock";
    private static final String BEEPER_KEY = "beeper";

    private final Consumer<Signal> beeper;
    private final Feedback feedback;
    private final @Nullable Path config;
    private final Consumer<CharSequence> log;
    private final Counters counters;
    private final Decoder decoder;
    private ScannerEvents[] hearers = {};
    private volatile Settings accepted;
    private String beeperMode;

    @SuppressWarnings("NullAway.Init") // The decoder gives it as it is made.
    private Consumer<String> pinCheck;

    /** Whether a message is being told, and whether a hearer has since asked for the error signal. */
    private boolean telling;

    private boolean rejected;

    Dispatcher(
            Settings settings,
            Consumer<Signal> beeper,
            LongSupplier clockMs,
            Counters counters,
            @Nullable Path config,
            Consumer<CharSequence> log) {
        this.beeper = beeper;
        this.counters = counters;
        this.config = config;
        this.log = log;
        this.accepted = settings;
        this.beeperMode = settings.get(BEEPER_KEY);
        this.feedback = new Feedback(this::signal, clockMs);
        this.decoder = new Decoder(settings, this);
    }

    /** {@return the decoder that this listens to} */
    Decoder decoder() {
        return decoder;
    }

    Feedback feedback() {
        return feedback;
    }

    /** Any thread may ask. */
    Settings settings() {
        return accepted;
    }

    /** Puts settings in force, and saves nothing. */
    void configure(Settings settings) {
        decoder.configure(settings);
        accept(settings);
    }

    @Override
    public void takeLock(Consumer<String> check) {
        pinCheck = check;
    }

    /** Throws IllegalArgumentException, whose message is for users, unless this PIN lets the settings be changed. */
    void admit(String pin) {
        pinCheck.accept(pin);
    }

    /** Changes a setting as a programming label would. If this throws, nothing has changed, and the message is for users. */
    void program(String key, String value, String by) throws IOException {
        Settings changed = accepted.with(key, value);
        decoder.configure(changed);
        log.accept(keep(changed, Set.of(key.strip().toLowerCase(Locale.ROOT)), by));
    }

    /** Adds a hearer behind the others. */
    void add(ScannerEvents hearer) {
        hearers = Arrays.copyOf(hearers, hearers.length + 1);
        hearers[hearers.length - 1] = hearer;
    }

    @Override
    public void onMessage(Message message) {
        telling = true;
        rejected = false;
        for (ScannerEvents hearer : hearers) {
            hearer.onMessage(message, feedback);
        }
        telling = false;
        if (!feedback.isRefused()) {
            counters.reads++;
        }
        if (rejected) {
            feedback.note(Delivery.REFUSED);
        }
    }

    @Override
    public void onNoRead(Message message) {
        for (ScannerEvents hearer : hearers) {
            hearer.onNoReadText(message, feedback);
        }
        feedback.endNoRead();
    }

    @Override
    public void onSignal(Signal signal) {
        feedback.signal(signal);
    }

    @Override
    public void onWarning(CharSequence warning) {
        log.accept(warning);
        for (ScannerEvents hearer : hearers) {
            hearer.onWarning(warning);
        }
    }

    /** A label that gets the error signal has changed nothing. */
    @Override
    public void onProgrammed(Settings settings, Set<String> keys) {
        String change;
        try {
            change = keep(settings, keys, "a label");
        } catch (IllegalArgumentException | IOException e) {
            feedback.note(Delivery.REFUSED);
            onWarning("programming label refused: " + e.getMessage());
            return;
        }
        for (ScannerEvents hearer : hearers) {
            hearer.onProgrammed(settings);
        }
        log.accept(change);
    }

    /** Saves and accepts the settings that the decoder has, or else takes them from it. Returns a line for the log. */
    private String keep(Settings settings, Set<String> keys, String by) throws IOException {
        try {
            // Even with no keyboard now: the next start may have one, and would fail on the saved layout.
            KeyEncoder.requireLayout(settings, keys);
            if (config != null) {
                SettingsFile.save(config, settings, keys);
            }
        } catch (IllegalArgumentException | IOException e) {
            decoder.configure(accepted);
            throw e;
        }
        String changes = changes(accepted, settings);
        accept(settings);
        return "programmed by " + by + ", "
                + (config == null ? "until the next start (--config FILE keeps it)" : "and saved to " + config)
                + ": " + changes;
    }

    void tellNoRead() {
        for (ScannerEvents hearer : hearers) {
            hearer.onNoRead();
        }
    }

    void tellConnection(boolean open) {
        for (ScannerEvents hearer : hearers) {
            hearer.onConnection(open);
        }
    }

    /** Asks what has become of the messages, and gives the signals that this settles. */
    void review() {
        for (ScannerEvents hearer : hearers) {
            hearer.onReview(feedback);
        }
        feedback.endReview();
    }

    /**
     * Takes a hearer's command for a beep as its verdict on the message that is being told, which gets only one signal.
     *
     * @return false if the command is still to be obeyed
     */
    boolean takeVerdict(HostCommand command) {
        rejected |= telling && command == HostCommand.ERROR_BEEP;
        return telling
                && (command == HostCommand.ERROR_BEEP || (command == HostCommand.BEEP && beeperMode.equals("on")));
    }

    /** Sounds the beeper at once, unless it is off. */
    void sound(Signal signal) {
        if (!beeperMode.equals("off")) {
            beeper.accept(signal);
        }
    }

    private void signal(Signal signal) {
        if (signal != Signal.GOOD_READ || beeperMode.equals("on")) {
            sound(signal);
        }
        for (ScannerEvents hearer : hearers) {
            hearer.onSignal(signal);
        }
    }

    private void accept(Settings settings) {
        accepted = settings;
        beeperMode = settings.get(BEEPER_KEY);
        for (ScannerEvents hearer : hearers) {
            hearer.onSettings(settings);
        }
    }

    private static String changes(Settings before, Settings after) {
        String changes = Settings.definitions().stream()
                .map(Setting::key)
                .filter(key -> !before.get(key).equals(after.get(key)))
                .map(key -> describe(key, after.get(key)))
                .collect(Collectors.joining("; "));
        return changes.isEmpty() ? "nothing changed" : changes;
    }

    private static String describe(String key, String value) {
        if (key.equals(PIN_KEY)) {
            return value.isEmpty() ? "unlocked" : "locked with a PIN";
        }
        return SettingsFile.line(key, value);
    }
}
