package org.scanwedge.engine.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Bench.code128;
import static org.scanwedge.engine.Bench.ean13;
import static org.scanwedge.engine.Bench.join;
import static org.scanwedge.engine.Bench.reversed;
import static org.scanwedge.engine.Bench.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.scanwedge.engine.Bench;
import org.scanwedge.engine.Signal;

/** Random sequences of labels, through the decoder and through a plain model of the table in {@link Sequencer}. */
class SequenceModelTest {
    private static final int SCANS = 6;

    /** A label that waits has its turn a little late, so a sequence that comes this near to a limit decides nothing. */
    private static final int MARGIN_MS = 400;

    /** Its identifier tells its symbology. In Code 128, ² makes a part and ³ a programming label; in Code 39 a space. */
    private record Label(String identifier, String text) {
        int[] elements() {
            return switch (identifier) {
                case "]C0" -> code128(text);
                case "]A0" -> symbols("code39:3:1:" + text);
                default -> ean13(text);
            };
        }

        String data() {
            return text.replaceAll("[²³ ]", "");
        }
    }

    private static final List<Label> LABELS = List.of(
            new Label("]C0", "²first-"),
            new Label("]C0", "²MIDDLE+"),
            new Label("]C0", "²a-part-too-long"),
            new Label("]C0", "ending"),
            new Label("]C0", "PARCEL"),
            new Label("]C0", "a-label-too-long"),
            new Label("]C0", "=W123403"),
            new Label("]C0", "³lock=1"),
            new Label("]C0", "³unlock=1"),
            new Label("]C0", "³unlock=987"),
            new Label("]C0", "³output.prefix=>"),
            new Label("]C0", "³²defaults;"),
            new Label("]A0", " HEAD"),
            new Label("]A0", "TAIL9"),
            new Label("]E0", "9780306406157"));

    private static final class Model {
        final StringBuilder typed = new StringBuilder();
        final List<Signal> signals = new ArrayList<>();
        final Map<Label, Long> sentAndSeenMs = new HashMap<>();
        int rereadMs;
        int timeoutMs;
        int longest;
        boolean paused;
        boolean locked;
        int wrongPins;
        long wrongMs;
        String prefix = "";

        /** The identifier of the chain under way, if any; and its parts, or null if it is spoilt. */
        String chain;

        String held;
        long partSeenMs;

        static boolean exceeds(long elapsedMs, int limitMs) {
            Assume.that(Math.abs(elapsedMs - limitMs) > MARGIN_MS || (limitMs < 100 && elapsedMs > limitMs));
            return elapsedMs > limitMs;
        }

        void show(Label label, long nowMs) {
            if (chain != null && exceeds(nowMs - partSeenMs, timeoutMs)) {
                end();
            }
            boolean isPart = label.text.contains("²") || label.text.startsWith(" ");
            boolean refused = label.identifier.equals("]C0") && label.data().length() > longest;
            if (label.text.contains("³") && !isPart) {
                signals.add(obeys(label.data(), nowMs) ? Signal.PROGRAMMED : Signal.ERROR);
            } else if (isPart && (!paused || label.text.contains("³"))) {
                hold(label, refused || label.text.contains("³"), nowMs);
            } else if (!paused && label.identifier.equals(chain)) {
                if (held == null || refused) {
                    signals.add(Signal.ERROR);
                } else {
                    send(label, held, nowMs);
                }
                chain = null;
            } else if (!paused && !refused) {
                sendAlone(label, nowMs);
            }
        }

        void hold(Label part, boolean spoils, long nowMs) {
            if (!part.identifier.equals(chain)) {
                end();
                chain = part.identifier;
                held = "";
            }
            held = held == null || spoils ? null : held + part.data();
            signals.add(held == null ? Signal.ERROR : Signal.HELD);
            partSeenMs = nowMs + 10 * SCANS;
        }

        void sendAlone(Label label, long nowMs) {
            if (sentAndSeenMs.containsKey(label) && !exceeds(nowMs - sentAndSeenMs.get(label), rereadMs)) {
                sentAndSeenMs.put(label, nowMs + 10 * SCANS);
                return;
            }
            if (held != null) {
                end();
            }
            send(label, "", nowMs);
        }

        void send(Label label, String parts, long nowMs) {
            typed.append(prefix + label.identifier + parts + label.data() + "\n");
            signals.add(Signal.GOOD_READ);
            sentAndSeenMs.put(label, nowMs + 10 * SCANS);
        }

        void end() {
            if (chain != null && held != null) {
                signals.add(Signal.ERROR);
            }
            chain = null;
        }

        boolean obeys(String command, long nowMs) {
            if (locked && wrongPins >= 5 && !exceeds(nowMs - wrongMs, 60_000)) {
                return false;
            }
            if (locked && !command.equals("unlock=1")) {
                wrongPins += command.startsWith("unlock") ? 1 : 0;
                wrongMs = command.startsWith("unlock") ? nowMs : wrongMs;
                return false;
            }
            wrongPins = 0;
            locked = command.equals("lock=1");
            prefix = command.startsWith("output") ? ">" : prefix;
            return true;
        }
    }

    private static int oneOf(Random random, int... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @Property(seed = "1", tries = 500)
    void theMessagesAndSignalsAreThoseOfTheModel(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = new Model();
        model.rereadMs = oneOf(random, 90, 500, 5000, 60_000);
        model.timeoutMs = oneOf(random, 2500, 10_000, 60_000);
        model.longest = oneOf(random, 10, 128);
        Bench bench = new Bench(
                "reread-ms=" + model.rereadMs,
                "append.timeout-ms=" + model.timeoutMs,
                "code128.lengths=1-" + model.longest,
                "code128.isbt=" + random.nextBoolean(),
                "code39.append=true",
                "ean.enabled=true",
                "ean.addons=" + (random.nextBoolean() ? "auto" : "off"),
                "redundancy=" + (random.nextBoolean() ? "auto" : "2"));
        List<Label> inView = new ArrayList<>();
        List<String> story = new ArrayList<>();
        for (int step = 0; step < 20; step++) {
            Label label = LABELS.get(random.nextInt(LABELS.size()));
            int gapMs = inView.contains(label) ? 1000 : oneOf(random, 0, 0, 1000, 1000, 4000, 15_000);
            if (gapMs > 0) {
                inView.clear();
                bench.decoder.advanceTo(bench.now += gapMs);
            }
            if (random.nextInt(model.paused ? 2 : 12) == 0) {
                bench.decoder.setPaused(model.paused = !model.paused);
            }
            story.add(gapMs + (model.paused ? " paused " : " ") + label.text);
            inView.add(label);
            model.show(label, bench.now);
            int[] elements = label.elements();
            // A part and its closing label side by side, whichever of them the sweep meets first.
            Label closing = LABELS.get(4);
            if (label.text.startsWith("²") && !inView.contains(closing) && gapMs > 0 && random.nextInt(4) == 0) {
                inView.add(closing);
                story.add("beside " + closing.text);
                model.show(closing, bench.now);
                elements = join(elements, new int[] {2400}, closing.elements());
            }
            bench.show(SCANS, random.nextBoolean() ? elements : reversed(elements));
        }
        bench.decoder.reset();
        model.end();
        assertThat(bench.typed).as(story.toString()).hasToString(model.typed.toString());
        assertThat(bench.signals).as(story.toString()).isEqualTo(model.signals);
    }
}
