package org.scanwedge.labels.survey;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.engine.consensus.Evidence;
import org.scanwedge.engine.consensus.Rule;
import org.scanwedge.engine.deblur.BlurredReading;
import org.scanwedge.engine.finding.CrampedFinder;
import org.scanwedge.engine.finding.Scan;
import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.message.Drop;
import org.scanwedge.engine.observing.DecodeObserver;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.weighing.Reading;
import org.scanwedge.engine.weighing.Spelling;
import org.scanwedge.labels.survey.Confirmation.Outcome;

/** A decoder, and what it has seen and decided in the scan at hand. */
final class DecoderLog implements DecodeListener, DecodeObserver {
    /** As many confirmed symbols as a decoder keeps in view, any of which it may yet send. */
    private static final int RECENT = 256;

    private final Decoder decoder;
    private final DecodeListener listener;
    private final Reading reading = new Reading();
    private final Spelling spelling = new Spelling();

    private final List<Sweep> sweeps = new ArrayList<>();
    private final List<Sighting> sightings = new ArrayList<>();
    private final List<Confirmation> confirmations = new ArrayList<>();

    /** Sightings whose sweep is not complete yet. */
    private final List<Function<Sweep, Sighting>> pending = new ArrayList<>();

    private final Deque<Confirmation> recent = new ArrayDeque<>();

    /** The parts of the message under way. */
    private final List<Confirmation> parts = new ArrayList<>();

    private final boolean eachScan;
    private Scan scan = new Scan(0);
    private @Nullable CrampedFinder crampedFinder;
    private @Nullable Objection objection;
    private boolean confirmed;
    private @Nullable Outline blurred;
    private long scanNumber;
    private int[] levels = {};

    /** {@code listener} hears the decoder's messages and warnings. */
    DecoderLog(Settings settings, boolean eachScan, DecodeListener listener) {
        this.eachScan = eachScan;
        this.listener = listener;
        decoder = eachScan ? Decoder.eachScan(settings, this) : new Decoder(settings, this);
    }

    /** Adds to the sightings the valid symbols that a finder with these settings refuses for their quiet zones. */
    void seekCramped(Settings sought) {
        crampedFinder = new CrampedFinder(scan, new Configuration(sought));
    }

    Decoder decoder() {
        return decoder;
    }

    /** Forgets the last scan. {@code samples} are those of the next, if it has any. */
    void begin(long number, int... samples) {
        scanNumber = number;
        levels = samples;
        sweeps.clear();
        sightings.clear();
        confirmations.clear();
    }

    List<Sweep> sweeps() {
        return sweeps;
    }

    /** Once the scan has ended. */
    List<Sighting> sightings() {
        closeBlurred();
        return sightings;
    }

    List<Confirmation> confirmations() {
        return confirmations;
    }

    boolean isHolding() {
        return !parts.isEmpty();
    }

    @Override
    public void onAttach(Scan ofDecoder) {
        scan = ofDecoder;
    }

    @Override
    public void onTrace(Trace trace) {
        judged(Outline.of(trace, scan, reading, spelling).orElse(null));
    }

    /** Takes an outline, if there is one, with what the decoder has decided since the last. */
    private void judged(@Nullable Outline outline) {
        boolean decodes = eachScan && confirmed;
        Objection against = objection;
        if (outline != null) {
            pending.add(sweep -> new Sighting(sweep, outline, decodes, against));
        }
        confirmed = false;
        objection = null;
    }

    /** A reading through blur comes after the line's edges, and before it is judged. */
    @Override
    public void onBlurred(BlurredReading found) {
        closeBlurred();
        blurred = found.isValid() ? new Outline(found) : null;
    }

    private void closeBlurred() {
        judged(blurred);
        blurred = null;
        placeInLastSweep();
    }

    private void placeInLastSweep() {
        pending.forEach(sighting -> sightings.add(sighting.apply(sweeps.get(sweeps.size() - 1))));
        pending.clear();
    }

    @Override
    public void onEdges() {
        if (crampedFinder != null) {
            crampedFinder.find(trace -> Outline.of(trace, scan, reading, spelling)
                    .filter(Outline::isValid)
                    .ifPresent(this::judged));
        }
        long[] edges = new long[scan.elements() + 1];
        Arrays.setAll(edges, scan::edge);
        sweeps.add(new Sweep(scanNumber, edges, levels));
        placeInLastSweep();
    }

    @Override
    public void onUnmet(Rule rule, Symbol symbol, Evidence evidence) {
        // A first scan that is not clean only leaves the decision to the next ones.
        if (!eachScan && rule != Rule.CLEAN) {
            objection = new Objection(rule, evidence.scansFor(rule), evidence.scansAskedBy(rule));
        }
    }

    @Override
    public void onConfirmed(Symbol symbol) {
        Confirmation confirmation = new Confirmation(Codewords.of(symbol), scanNumber);
        confirmations.add(confirmation);
        recent.addFirst(confirmation);
        if (recent.size() > RECENT) {
            recent.removeLast();
        }
        confirmed = true;
        objection = null;
    }

    private Optional<Confirmation> confirmationOf(Symbol symbol) {
        Codewords wanted = Codewords.of(symbol);
        return recent.stream().filter(one -> one.symbol().equals(wanted)).findFirst();
    }

    @Override
    public void onPart(Symbol symbol) {
        confirmationOf(symbol).ifPresent(parts::add);
    }

    @Override
    public void onSignal(Signal signal) {
        if (signal == Signal.HELD) {
            parts.forEach(part -> part.settle(Outcome.HELD, ""));
        }
    }

    @Override
    public void onDropped(Drop drop) {
        parts.forEach(part -> part.settle(Outcome.DROPPED, Outcome.HELD_AND_DROPPED, drop.cause()));
        parts.clear();
    }

    @Override
    public void onMessage(Message message) {
        parts.forEach(part -> part.settle(Outcome.SENT, Outcome.JOINED, ""));
        parts.clear();
        listener.onMessage(message);
    }

    @Override
    public void onObeyed(Symbol symbol, Set<String> keys) {
        String names = keys.size() < Settings.definitions().size() - 1
                ? String.join(", ", new TreeSet<>(keys))
                : "every setting" + (keys.contains("scanner") ? "" : " but scanner");
        confirmationOf(symbol).ifPresent(label -> label.settle(Outcome.OBEYED, names));
    }

    @Override
    public void onDisobeyed(Symbol symbol, String cause) {
        confirmationOf(symbol).ifPresent(label -> label.settle(Outcome.DISOBEYED, cause));
    }

    @Override
    public void onWarning(CharSequence warning) {
        listener.onWarning(warning);
    }
}
