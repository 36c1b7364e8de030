package org.scanwedge.hal;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.device.LedBeeper;
import org.scanwedge.hal.scanner.Source;

/** Where a scanner's scans come from, the clock that dates them, and the LED device that signals beside any beeper there. */
record Devices(
        Source source, LongSupplier clockMs, @Nullable LedBeeper led) {
    void beep(Signal signal) {
        source.beep(signal);
        if (led != null) {
            led.beep(signal);
        }
    }

    void close() {
        source.close();
        if (led != null) {
            led.close();
        }
    }
}
