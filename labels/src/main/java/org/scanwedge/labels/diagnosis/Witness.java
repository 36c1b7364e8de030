package org.scanwedge.labels.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.message.MessageStage;

/** Listens to a decoder and notes its acts. */
final class Witness implements DecodeListener {
    private final Consumer<String> warnings;
    private final List<Act> acts = new ArrayList<>();

    /** The scans that brought the parts that the decoder is holding. */
    private final List<Long> held = new ArrayList<>();

    private long scan;
    private boolean refusing;

    Witness(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    void beginScan(long number) {
        scan = number;
    }

    boolean isHolding() {
        return !held.isEmpty();
    }

    /** Hands over the acts since the last call. */
    List<Act> take() {
        List<Act> taken = List.copyOf(acts);
        acts.clear();
        return taken;
    }

    @Override
    public void onMessage(Message message) {
        String data = message.data().toString();
        release(Act.Kind.JOINED, data);
        acts.add(new Act(
                Act.Kind.SENT,
                message.scan(),
                message.symbology(),
                message.identifier().toString(),
                data));
    }

    @Override
    public void onSignal(Signal signal) {
        if (signal == Signal.HELD) {
            held.add(scan);
        } else if (signal == Signal.ERROR && !refusing) {
            release(Act.Kind.DROPPED, "");
        }
        refusing = false;
    }

    private void release(Act.Kind kind, String message) {
        for (long heldAt : held) {
            acts.add(new Act(kind, heldAt, null, "", message));
        }
        held.clear();
    }

    @Override
    public void onWarning(CharSequence warning) {
        String text = warning.toString();
        refusing = text.startsWith(MessageStage.PROGRAMMING_REFUSED);
        if (refusing) {
            String cause = text.substring(MessageStage.PROGRAMMING_REFUSED.length());
            acts.add(new Act(Act.Kind.REFUSED, scan, Symbology.CODE128, "", cause));
        }
        warnings.accept(text);
    }

    @Override
    public void onProgrammed(Settings settings, Set<String> keys) {
        String names = keys.size() < Settings.definitions().size() - 1
                ? String.join(", ", new TreeSet<>(keys))
                : "every setting" + (keys.contains("scanner") ? "" : " but scanner");
        acts.add(new Act(Act.Kind.OBEYED, scan, Symbology.CODE128, "", names));
    }
}
