package org.scanwedge.benchmarks.campaign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.scans.DecoderFeed;

/**
 * What the decoder did with one pass.
 *
 * @param scans the number of the scan that sent each message
 * @param falseFunctions parts held and labels obeyed, which is as wrong as sending one
 */
record Outcome(List<Text> sent, List<Long> scans, int falseFunctions) {
    private static final ThreadLocal<Listener> LISTENER = ThreadLocal.withInitial(Listener::new);

    static Outcome of(Trial trial) {
        return LISTENER.get().hear(trial);
    }

    private static final class Listener implements DecodeListener {
        /** Making a decoder costs more than a pass does, so each thread keeps them. */
        private final Map<Settings, Decoder> decoders = new HashMap<>();

        private final List<Text> sent = new ArrayList<>();
        private final List<Long> scans = new ArrayList<>();
        private int falseFunctions;

        Outcome hear(Trial trial) {
            Decoder decoder = decoders.computeIfAbsent(trial.settings(), settings -> new Decoder(settings, this));
            decoder.reset();
            if (!trial.settings().equals(decoder.settings())) {
                decoder.configure(trial.settings());
            }
            sent.clear();
            scans.clear();
            falseFunctions = 0;
            trial.sendTo(new DecoderFeed(decoder));
            decoder.advanceTo(trial.endMs() + 1000);
            return new Outcome(List.copyOf(sent), List.copyOf(scans), falseFunctions);
        }

        @Override
        public void onMessage(Message message) {
            sent.add(new Text(message.symbology(), message.data().toString()));
            scans.add(message.scan());
        }

        @Override
        public void onSignal(Signal signal) {
            if (signal == Signal.HELD || signal == Signal.PROGRAMMED) {
                falseFunctions++;
            }
        }
    }
}
