package org.scanwedge.hal;

import java.util.function.Consumer;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.output.Delivery;
import org.scanwedge.hal.output.MessageSink;
import org.scanwedge.hal.output.Terminal;

/** A program's listener as one more output, whose exceptions cannot stop the scanner. */
final class ListenerSink implements MessageSink {
    private final ScannerListener listener;
    private final Consumer<CharSequence> log;

    ListenerSink(ScannerListener listener, Consumer<CharSequence> log) {
        this.listener = listener;
        this.log = log;
    }

    @Override
    public Delivery send(Message message) {
        try {
            if (!MessageSink.isNoRead(message)) {
                listener.onMessage(message);
            }
            return Delivery.SENT;
        } catch (RuntimeException e) {
            log.accept(describe(e) + ", for \"" + Terminal.escape(message.wedge()) + '"');
            return Delivery.REFUSED;
        }
    }

    @Override
    public void configure(Settings settings) {
        tell(told -> told.onProgrammed(settings));
    }

    void tell(Consumer<ScannerListener> event) {
        try {
            event.accept(listener);
        } catch (RuntimeException e) {
            log.accept(describe(e));
        }
    }

    private static String describe(RuntimeException e) {
        StackTraceElement[] trace = e.getStackTrace();
        return "the listener threw " + Terminal.escape(e.toString()) + (trace.length > 0 ? " at " + trace[0] : "");
    }

    @Override
    public void close() {}
}
