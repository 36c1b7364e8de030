package org.scanwedge.labels.survey;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.engine.effort.Mode;
import org.scanwedge.engine.events.Event;
import org.scanwedge.engine.pipeline.Pipeline;
import org.scanwedge.engine.symbology.Codewords;
import org.scanwedge.labels.survey.Confirmation.Outcome;

/** A decoder, and what its events say that it has seen and decided in the scan at hand. */
final class DecoderLog implements DecodeListener, Event.Listener {
    /** The confirmed symbols that a decoder may yet send: those of the fullest picture, each confirmed a few times. */
    private static final int RECENT = 4096;

    private final Pipeline decoder;
    private final DecodeListener listener;
    private final List<Sweep> sweeps = new ArrayList<>();
    private final List<Sighting> sightings = new ArrayList<>();
    private final List<Confirmation> confirmations = new ArrayList<>();
    private final List<Survey.Located> located = new ArrayList<>();

    /** What was sighted in edges that are not told yet, or in the grey levels after the last. */
    private final List<Event.Sighted> pending = new ArrayList<>();

    private final Deque<Confirmation> recent = new ArrayDeque<>();

    /** The parts of the message under way. */
    private final List<Confirmation> parts = new ArrayList<>();

    /** Hears the samples of each line that is laid in a frame, before the log forgets the last. */
    private Consumer<int[]> nextLine = samples -> {};

    private long scanNumber;
    private Course course = Course.OF_SENSOR;
    private int[] levels = {};

    /** {@code listener} hears the decoder's messages and warnings. */
    DecoderLog(Settings settings, Mode mode, DecodeListener listener) {
        this.listener = listener;
        decoder = new Pipeline(settings, this, mode);
    }

    Pipeline decoder() {
        return decoder;
    }

    void onLaid(Consumer<int[]> hearer) {
        nextLine = hearer;
    }

    /** Forgets the last scan. {@code samples} are those of the next, if it has any. */
    void begin(long number, int... samples) {
        begin(number, Course.OF_SENSOR, samples);
    }

    void begin(long number, Course newCourse, int... samples) {
        scanNumber = number;
        course = newCourse;
        levels = samples;
        forgetSightings();
        confirmations.clear();
    }

    void forgetSightings() {
        sweeps.clear();
        sightings.clear();
        pending.clear();
    }

    List<Sweep> sweeps() {
        return sweeps;
    }

    /** Once the scan has ended. */
    List<Sighting> sightings() {
        placeInLastSweep();
        return sightings;
    }

    List<Confirmation> confirmations() {
        return confirmations;
    }

    /** The labels of the pictures since the last call. */
    List<Survey.Located> takeLocated() {
        List<Survey.Located> taken = List.copyOf(located);
        located.clear();
        return taken;
    }

    boolean isHolding() {
        return !parts.isEmpty();
    }

    @Override
    public void onEvent(Event event) {
        if (event instanceof Event.Sighted sighted) {
            pending.add(sighted);
        } else if (event instanceof Event.Laid laid) {
            nextLine.accept(laid.samples().stream().mapToInt(Integer::intValue).toArray());
            course = new Course(new Point(laid.x(), laid.y()), new Point(laid.stepX(), laid.stepY()));
        } else if (event instanceof Event.Edges edges) {
            long[] positions =
                    edges.positions().stream().mapToLong(Long::longValue).toArray();
            sweeps.add(new Sweep(scanNumber, positions, course, levels));
            placeInLastSweep();
        } else if (event instanceof Event.Confirmed confirmed) {
            remember(new Confirmation(confirmed.symbol(), scanNumber));
        } else if (event instanceof Event.Located label) {
            Confirmation confirmation = new Confirmation(label.symbol(), scanNumber);
            remember(confirmation);
            located.add(new Survey.Located(confirmation, Area.of(label.corners())));
        } else if (event instanceof Event.Added added) {
            confirmationOf(added.symbol()).ifPresent(parts::add);
        } else if (event instanceof Event.Dropped dropped) {
            settleParts(Outcome.DROPPED, Outcome.HELD_AND_DROPPED, dropped.cause());
        } else if (event instanceof Event.Obeyed obeyed) {
            confirmationOf(obeyed.symbol()).ifPresent(label -> label.settle(Outcome.OBEYED, names(obeyed.keys())));
        } else if (event instanceof Event.Disobeyed refused) {
            confirmationOf(refused.symbol()).ifPresent(label -> label.settle(Outcome.DISOBEYED, refused.cause()));
        }
    }

    /** A line by itself is searched for grey levels only if its edges yield nothing. */
    private void placeInLastSweep() {
        boolean open = sightings.stream().noneMatch(Sighting::decodes);
        for (Event.Sighted one : pending) {
            Sweep sweep = sweeps.get(sweeps.size() - 1);
            sightings.add(new Sighting(
                    sweep, new Outline(one.reading()), open && one.decodes(), one.objection(), Double.NaN));
        }
        pending.clear();
    }

    private void remember(Confirmation confirmation) {
        confirmations.add(confirmation);
        recent.addFirst(confirmation);
        if (recent.size() > RECENT) {
            recent.removeLast();
        }
    }

    private Optional<Confirmation> confirmationOf(Codewords symbol) {
        return recent.stream().filter(one -> one.symbol().equals(symbol)).findFirst();
    }

    private void settleParts(Outcome unlessHeld, Outcome ifHeld, String detail) {
        parts.forEach(part -> part.settle(unlessHeld, ifHeld, detail));
        parts.clear();
    }

    private static String names(Set<String> keys) {
        return keys.size() < Settings.definitions().size() - 1
                ? String.join(", ", new TreeSet<>(keys))
                : "every setting" + (keys.contains("scanner") ? "" : " but scanner");
    }

    @Override
    public void onSignal(Signal signal) {
        if (signal == Signal.HELD) {
            parts.forEach(part -> part.settle(Outcome.HELD, ""));
        }
    }

    @Override
    public void onMessage(Message message) {
        settleParts(Outcome.SENT, Outcome.JOINED, "");
        listener.onMessage(message);
    }

    @Override
    public void onWarning(CharSequence warning) {
        listener.onWarning(warning);
    }
}
