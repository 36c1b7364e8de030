package org.scanwedge.engine.message;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.Signal;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.observing.DecodeObserver;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.KeyText;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Formats;
import org.scanwedge.engine.symbology.Interpreter;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.Verdict;
import org.scanwedge.engine.wedge.Text;
import org.scanwedge.engine.wedge.Wedge;

/** Acts on confirmed symbols: sends them, holds them for the next, or obeys them. */
public final class MessageStage {

    private final DecodeListener listener;
    private final DecodeObserver observer;
    private final boolean eachScan;
    private final Consumer<Configuration> reprogrammed;
    private final Map<Format, Interpreter> interpreters = new HashMap<>();
    private final Content content = new Content();
    private final Wedge wedge = new Wedge();

    /** The message so far. It has room for one symbol beyond the limit, so that a warning can show all of it. */
    private final Text held = new Text(Wedge.MAX_DATA + 4 * Symbol.MAX_LENGTH);

    private final Text heldIdentifier = new Text(3);
    private final Text warning = new Text(6 * Wedge.MAX_DATA);
    private Symbology heldSymbology = Symbology.CODE128;
    private boolean holding;
    private boolean paused;
    private long heldSinceMs;
    private Configuration settings;

    /** With {@code eachScan}, nothing is held or obeyed. {@code reprogrammed} hears of new settings first. */
    public MessageStage(
            Configuration settings, DecodeListener listener, boolean eachScan, Consumer<Configuration> reprogrammed) {
        this.settings = settings;
        this.listener = listener;
        observer = DecodeObserver.of(listener);
        this.eachScan = eachScan;
        this.reprogrammed = reprogrammed;
        for (Format format : Formats.ALL) {
            interpreters.put(format, format.newInterpreter());
        }
    }

    public DecodeObserver observer() {
        return observer;
    }

    public void configure(Configuration changed) {
        settings = changed;
    }

    public void setPaused(boolean ignoring) {
        paused = ignoring;
    }

    public Verdict classify(Symbol symbol) {
        content.clear(symbol.format().symbology());
        Objects.requireNonNull(interpreters.get(symbol.format())).read(symbol, settings, content);
        return eachScan && content.verdict() == Verdict.PROGRAMMING ? Verdict.REFUSED : content.verdict();
    }

    /** Whether the symbol that was last classified is a programming label that only says that the scanner is a wand. */
    public boolean namesWand() {
        return content.verdict() == Verdict.PROGRAMMING && Programming.onlyNamesWand(content.data());
    }

    public void send(Symbol symbol, long scan, long timeMs) {
        Verdict verdict = classify(symbol);
        KeyText control = content.control();
        if (paused && verdict != Verdict.PROGRAMMING) {
            return;
        }
        if (verdict == Verdict.PROGRAMMING) {
            program(symbol, content.data().toString());
        } else if (control != null) {
            dropHeld(Drop.CONTROL_FUNCTION);
            observer.onPart(symbol);
            wedge.begin(content.symbology(), content.identifier(), content.data(), scan);
            wedge.add(control);
            deliver();
        } else if (verdict == Verdict.DATA || verdict == Verdict.PAIRABLE) {
            append(content.symbology());
            observer.onPart(symbol);
            finishPart(scan, timeMs);
        }
    }

    /** Sends two neighbouring symbols as one message. */
    public void sendPair(Symbol left, Symbol right, long scan, long timeMs) {
        if (paused) {
            return;
        }
        classify(left);
        left.format().identifyPair(content);
        append(content.symbology());
        observer.onPart(left);
        observer.onPart(right);
        classify(right);
        held.add(content.data());
        finishPart(scan, timeMs);
    }

    public void sendNoRead() {
        if (!settings.noRead().text().isEmpty()) {
            dropHeld(Drop.ATTEMPT_ENDED);
            wedge.buildNoRead(settings);
            listener.onNoRead(wedge);
        }
    }

    private void append(Symbology symbology) {
        if (symbology != heldSymbology) {
            dropHeld(Drop.OTHER_SYMBOLOGY);
        }
        if (!holding) {
            held.clear();
            heldIdentifier.clear().add(content.identifier());
            heldSymbology = symbology;
            holding = true;
        }
        held.add(content.data());
    }

    private void finishPart(long scan, long timeMs) {
        if (held.length() > Wedge.MAX_DATA) {
            dropHeld(Drop.OVERFLOW);
            return;
        }
        if (content.appends() && !eachScan) {
            heldSinceMs = timeMs;
            listener.onSignal(Signal.HELD);
            return;
        }
        wedge.begin(heldSymbology, heldIdentifier, held, scan);
        Wedge.Outcome outcome = wedge.build(settings);
        if (outcome == Wedge.Outcome.TOO_LONG) {
            dropHeld(Drop.TOO_LONG);
            return;
        }
        if (outcome == Wedge.Outcome.DROPPED) {
            dropHeld(Drop.EDITING_RULE);
            return;
        }
        if (outcome == Wedge.Outcome.NOT_GS1) {
            warn("not valid GS1 data, so sent without brackets: ", held);
        }
        holding = false;
        deliver();
    }

    private void deliver() {
        listener.onMessage(wedge);
        listener.onSignal(Signal.GOOD_READ);
    }

    private void program(Symbol symbol, String commands) {
        Set<String> keys = new LinkedHashSet<>();
        try {
            settings = new Configuration(Programming.apply(commands, settings.settings(), keys));
        } catch (IllegalArgumentException e) {
            observer.onDisobeyed(symbol, String.valueOf(e.getMessage()));
            warn("programming label refused: ", String.valueOf(e.getMessage()));
            listener.onSignal(Signal.ERROR);
            return;
        }
        reprogrammed.accept(settings);
        observer.onObeyed(symbol, keys);
        listener.onProgrammed(settings.settings(), Collections.unmodifiableSet(keys));
        listener.onSignal(Signal.PROGRAMMED);
    }

    /** Whether data is waiting for the next symbol. */
    public boolean isHolding() {
        return holding;
    }

    public void advanceTo(long timeMs) {
        if (holding && timeMs - heldSinceMs > settings.appendTimeoutMs()) {
            dropHeld(Drop.TIMEOUT);
        }
    }

    public void reset() {
        paused = false;
        dropHeld(Drop.INPUT_ENDED);
    }

    private void dropHeld(Drop why) {
        if (holding) {
            holding = false;
            observer.onDropped(why);
            listener.onWarning(
                    warning.clear().add(why.cause()).add("; dropped: ").addEscaped(held));
            listener.onSignal(Signal.ERROR);
        }
    }

    private void warn(String what, CharSequence data) {
        listener.onWarning(warning.clear().add(what).addEscaped(data));
    }
}
