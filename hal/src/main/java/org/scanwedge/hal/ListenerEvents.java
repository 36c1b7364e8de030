package org.scanwedge.hal;

import java.util.function.Consumer;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.scanner.Delivery;
import org.scanwedge.hal.scanner.ScannerEvents;
import org.scanwedge.hal.text.Terminal;

/** Passes the core's events to a program's listener. Nothing that it throws can stop the scanner, not even an Error. */
final class ListenerEvents implements ScannerEvents {
    private final ScannerListener listener;
    private final Consumer<CharSequence> log;

    ListenerEvents(ScannerListener listener, Consumer<CharSequence> log) {
        this.listener = listener;
        this.log = log;
    }

    @Override
    public void onMessage(Message message, Receipt receipt) {
        try {
            listener.onMessage(message.copy());
        } catch (Throwable e) {
            log.accept(describe(e) + ", for \"" + Terminal.escape(message.wedge()) + '"');
            receipt.note(Delivery.REFUSED);
        }
        forgetInterrupt();
    }

    @Override
    public void onNoRead() {
        tell(ScannerListener::onNoRead);
    }

    @Override
    public void onProgrammed(Settings settings) {
        tell(told -> told.onProgrammed(settings));
    }

    @Override
    public void onSignal(Signal signal) {
        tell(told -> told.onSignal(signal));
    }

    @Override
    public void onWarning(CharSequence warning) {
        tell(told -> told.onWarning(warning.toString()));
    }

    @Override
    public void onConnection(boolean open) {
        tell(told -> told.onConnection(open));
    }

    private void tell(Consumer<ScannerListener> event) {
        try {
            event.accept(listener);
        } catch (Throwable e) {
            log.accept(describe(e));
        }
        forgetInterrupt();
    }

    /** An interrupt that the listener leaves behind would make this thread spin, and fail to save the settings. */
    private static void forgetInterrupt() {
        Thread.interrupted();
    }

    private static String describe(Throwable e) {
        StackTraceElement[] trace = e.getStackTrace();
        return "the listener threw " + Terminal.escape(e.toString()) + (trace.length > 0 ? " at " + trace[0] : "");
    }
}
