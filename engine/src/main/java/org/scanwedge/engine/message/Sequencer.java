package org.scanwedge.engine.message;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.Direction;
import org.scanwedge.engine.Signal;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.events.Events;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.KeyText;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.Interpreters;
import org.scanwedge.engine.symbology.Refusal;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.Verdict;
import org.scanwedge.engine.text.Text;
import org.scanwedge.engine.wedge.Wedge;

/**
 * The state machine that decides, label by label, what is sent, held, obeyed or refused. A chain is a message in several
 * labels: parts, which say that more follows (ISO/IEC 15417, 4.3.4.2), and the closing label, which does not. Each
 * label acts once for each showing, and every error comes with a warning that shows what was dropped.
 *
 * <pre>
 * Label or event                                  Idle            Holding               Spoilt
 * A part                                          held; holding   held                  error
 * A part that is refused, overflows or has FNC3   error; spoilt   error; spoilt         error
 * A closing label                                 sent            all sent; idle        error; idle
 * A closing label that is refused                 ignored         error; idle           error; idle
 * Another symbology's label, a control function   sent            error; then as idle   sent
 * Another symbology's part                        held; holding   error; then as idle   as idle
 * A programming label                             obeyed or refused, in any state
 * The timeout, or the end of the input                            error; idle           idle
 * A no-read message                                               error; idle
 * </pre>
 */
public final class Sequencer {
    private enum State {
        IDLE,
        /** Parts are held for the next label. */
        HOLDING,
        /** The chain under way has lost a part, so nothing more of it is sent. */
        SPOILT
    }

    private final Line line;
    private final DecodeListener listener;
    private final Events events;
    private final boolean eachScan;
    private final Interpreters interpreters;
    private final Programmer programmer;
    private final Repeats repeats = new Repeats();
    private final Wedge wedge = new Wedge();
    private final Text warning = new Text(6 * Wedge.MAX_DATA);
    private Configuration settings;
    private boolean paused;

    private State state = State.IDLE;

    /** The chain under way: its number, its symbology and identifier, and when a part of it was last in view. */
    private long chain;

    private Symbology symbology = Symbology.CODE128;
    private final Text identifier = new Text(3);
    private long partSeenMs;

    /** The message so far. It has room for a pair beyond the limit, so that a warning can show all of it. */
    private final Text held = new Text(Wedge.MAX_DATA + 4 * Symbol.MAX_LENGTH);

    /** Whether the chain continues a programming label. Its text may then hold a PIN, and is kept from the log. */
    private boolean secret;

    /** With {@code eachScan}, nothing is held or obeyed. */
    public Sequencer(
            Line line,
            Configuration settings,
            Interpreters interpreters,
            Programmer programmer,
            DecodeListener listener,
            Events events,
            boolean eachScan) {
        this.line = line;
        this.settings = settings;
        this.interpreters = interpreters;
        this.programmer = programmer;
        this.listener = listener;
        this.events = events;
        this.eachScan = eachScan;
    }

    public void configure(Configuration changed) {
        settings = changed;
    }

    public boolean isPaused() {
        return paused;
    }

    public void setPaused(boolean ignoring) {
        paused = ignoring;
    }

    Content interpret(Symbol symbol) {
        return interpreters.read(symbol, settings);
    }

    private boolean isSolitary() {
        return eachScan || settings.wand();
    }

    void came(Showing shown) {
        shown.isRepeat = !isSolitary() && repeats.wasSeenAfter(shown.symbol, line.timeMs() - settings.rereadMs());
        shown.issue = shown.isRepeat ? repeats.issueOf(shown.symbol) : Issue.NONE;
        watch(shown);
    }

    void watch(Showing shown) {
        shown.watch(settings.lingerMs(), isSolitary());
    }

    void stays(Showing shown) {
        partSeenMs = isInChain(shown) ? shown.seenMs : partSeenMs;
    }

    void left(Showing shown) {
        if (shown.role == Showing.Role.MESSAGE || (shown.role == Showing.Role.CLOSING && shown.chain == 0)) {
            repeats.note(shown.symbol, shown.issue, shown.seenMs);
        }
    }

    public void forgetRepeats() {
        repeats.clear();
    }

    private boolean isInChain(Showing shown) {
        return state != State.IDLE && shown.chain == chain;
    }

    /** Whether a label that lies after a part in one line, and has had its turn, was meant to follow that part. */
    boolean hasOvertaken(Showing next, Showing part) {
        boolean sameSweep = part.cameMs - next.cameMs <= Showing.SHORTEST_FLICKER_MS;
        return (part.isPending || isInChain(part))
                && (next.role == Showing.Role.MESSAGE
                        || (sameSweep && (next.role == Showing.Role.PART || next.role == Showing.Role.CLOSING)));
    }

    /** Acts on a label, or a pair, whose turn has come. */
    void take(Showing turn) {
        Content content = interpret(turn.first.symbol);
        wedge.corners.copyFrom(turn.first.corners);
        boolean continues = state != State.IDLE && content.symbology() == symbology && content.control() == null;
        boolean isPart = content.appends() && content.control() == null && !eachScan;
        if (content.kind() == Verdict.PROGRAMMING) {
            program(turn, content, continues);
        } else if (paused || content.isRefusedFor(Refusal.SYMBOLOGY_OFF) || isBlank(content)) {
            cast(turn, Showing.Role.IGNORED);
        } else if (isPart) {
            cast(turn, Showing.Role.PART);
            takePart(turn, content, continues);
        } else if (continues) {
            close(turn, content);
        } else if (content.verdict() == Verdict.REFUSED) {
            cast(turn, Showing.Role.IGNORED);
        } else {
            cast(turn, Showing.Role.MESSAGE);
            sendAlone(turn, content);
        }
    }

    /** A label of function characters alone adds nothing to a chain, and takes nothing from it. */
    private static boolean isBlank(Content content) {
        return content.verdict() == Verdict.REFUSED && content.data().length() == 0;
    }

    /** This comes before anything is delivered, as the listener may throw. */
    private void cast(Showing turn, Showing.Role role) {
        castOne(turn.first, role);
        if (turn.second != null) {
            castOne(turn.second, role);
        }
    }

    private void castOne(Showing shown, Showing.Role role) {
        shown.role = role;
        watch(shown);
        if (shown.label == null) {
            left(shown);
        }
    }

    private void program(Showing turn, Content content, boolean continues) {
        cast(turn, Showing.Role.PROGRAMMING);
        if (eachScan) {
            return;
        }
        if (content.appends()) {
            events.disobeyed(turn.symbol, Drop.PROGRAMMING_IN_PARTS.cause());
            join(turn, content.symbology(), continues);
            secret = true;
            drop(Drop.PROGRAMMING_IN_PARTS, State.SPOILT);
        } else if (content.verdict() == Verdict.PROGRAMMING) {
            programmer.obey(turn.symbol, content.data().toString());
        }
    }

    private void takePart(Showing turn, Content content, boolean continues) {
        Showing overtaker = turn.overtaker;
        State ifLate = overtaker != null && isInChain(overtaker) ? State.SPOILT : State.IDLE;
        // A part that turns out to be late has a second turn, and is held already.
        if (!isInChain(turn)) {
            join(turn, content.symbology(), continues);
            addToChain(turn, content);
        }
        if (overtaker != null) {
            drop(Drop.LATE_PART, ifLate);
        } else if (state == State.SPOILT) {
            drop(Drop.SPOILT, State.SPOILT);
        } else if (content.verdict() == Verdict.REFUSED) {
            drop(Drop.REFUSED_LABEL, State.SPOILT);
        } else if (held.length() > Wedge.MAX_DATA) {
            drop(Drop.OVERFLOW, State.SPOILT);
        } else {
            listener.onSignal(Signal.HELD);
        }
    }

    /** Makes a part one of the chain under way, or the first of a new one. */
    private void join(Showing part, Symbology its, boolean continues) {
        if (!continues) {
            interrupt(Drop.OTHER_SYMBOLOGY);
            state = State.HOLDING;
            symbology = its;
            secret = false;
            chain++;
        }
        part.chain = chain;
        partSeenMs = part.seenMs;
    }

    private void close(Showing turn, Content content) {
        boolean refused = content.verdict() == Verdict.REFUSED;
        // One that closes a spoilt chain is in no message, and so is no repeat when it comes again.
        turn.chain = state == State.SPOILT || refused ? chain : 0;
        cast(turn, Showing.Role.CLOSING);
        addToChain(turn, content);
        if (state == State.SPOILT || refused) {
            drop(refused ? Drop.REFUSED_LABEL : Drop.SPOILT, State.IDLE);
        } else {
            state = State.IDLE;
            send(symbology, null);
        }
    }

    private void sendAlone(Showing turn, Content content) {
        Showing second = turn.second;
        boolean wasSent = turn.first.isRepeat || turn.first.issue != Issue.NONE;
        if (wasSent && (second == null || second.isRepeat || !turn.first.isRenewedBy(second))) {
            return;
        }
        KeyText control = content.control();
        Symbology its = content.symbology();
        interrupt(control == null ? Drop.OTHER_SYMBOLOGY : Drop.CONTROL_FUNCTION);
        add(turn, content);
        send(its, control);
    }

    private void addToChain(Showing turn, Content content) {
        add(turn, content);
        held.truncate(secret ? 0 : held.length());
    }

    /** Adds the data of a label or a pair to what is held. The first to come gives the identifier. */
    private void add(Showing turn, Content first) {
        Showing second = turn.second;
        if (second != null) {
            turn.first.symbol.format().identifyPair(first);
        }
        if (identifier.length() == 0) {
            identifier.add(first.identifier());
        }
        if (first.verdict() != Verdict.REFUSED) {
            events.added(turn.first.symbol);
        }
        held.add(first.data());
        Showing last = second != null && second.arrival > turn.first.arrival ? second : turn.first;
        wedge.complete(last.direction, last.callerTimeMs);
        if (second != null) {
            events.added(second.symbol);
            Text more = interpret(second.symbol).data();
            held.add(more);
            if (second.symbol.format().isAddOn()) {
                wedge.setAddOn(more);
                turn.first.issue = Issue.of(second.symbol);
            }
        }
    }

    private void send(Symbology its, @Nullable KeyText control) {
        wedge.begin(its, identifier, held, line.scan());
        Wedge.Outcome outcome = Wedge.Outcome.BUILT;
        if (held.length() > Wedge.MAX_DATA) {
            drop(Drop.OVERFLOW, state);
            return;
        } else if (control == null) {
            outcome = wedge.build(settings);
        } else {
            wedge.add(control);
        }
        try {
            warnOfLostSeparator();
            if (outcome == Wedge.Outcome.TOO_LONG || outcome == Wedge.Outcome.DROPPED) {
                drop(outcome == Wedge.Outcome.TOO_LONG ? Drop.TOO_LONG : Drop.EDITING_RULE, state);
                return;
            }
            if (outcome == Wedge.Outcome.NOT_GS1) {
                listener.onWarning(warning.clear()
                        .add("not valid GS1 data, so sent as it is encoded: ")
                        .addEscaped(held));
            }
            listener.onMessage(wedge);
        } finally {
            empty();
        }
        listener.onSignal(Signal.GOOD_READ);
    }

    private void warnOfLostSeparator() {
        CharSequence field = wedge.overlongField();
        if (field != null) {
            listener.onWarning(warning.clear()
                    .add("the GS1 field (")
                    .add(field)
                    .add(") is too long, so a separator (FNC1) may be missing: ")
                    .addEscaped(held));
        }
    }

    private void empty() {
        held.clear();
        identifier.clear();
    }

    /** Drops the parts that are held, if any. A spoilt chain stays spoilt, since its closing label is still to come. */
    private void interrupt(Drop cause) {
        if (state == State.HOLDING) {
            drop(cause, State.IDLE);
        }
    }

    private void drop(Drop cause, State next) {
        warning.clear().add(cause.cause());
        if (held.length() > 0) {
            warning.add("; dropped: ").addEscaped(held);
        }
        state = next;
        empty();
        events.dropped(cause.cause());
        listener.onWarning(warning);
        listener.onSignal(Signal.ERROR);
    }

    /** Ends a chain whose next label has not come in time. */
    public void watchClock() {
        if (state != State.IDLE && line.timeMs() - partSeenMs > settings.appendTimeoutMs()) {
            end(Drop.TIMEOUT);
        }
    }

    private void end(Drop cause) {
        interrupt(cause);
        state = State.IDLE;
    }

    public void sendNoRead() {
        if (!settings.noRead().text().isEmpty()) {
            interrupt(Drop.ATTEMPT_ENDED);
            wedge.complete(Direction.FORWARD, 0);
            wedge.buildNoRead(settings);
            listener.onNoRead(wedge);
        }
    }

    public void reset() {
        paused = false;
        programmer.reset();
        end(Drop.INPUT_ENDED);
    }
}
