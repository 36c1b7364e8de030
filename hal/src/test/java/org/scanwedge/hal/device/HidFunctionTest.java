package org.scanwedge.hal.device;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class HidFunctionTest {
    private HidFunction function;
    private int attempts;

    /** As dwc2 under f_hid while the host sleeps: always room, and every report refused. It wakes once that is noticed. */
    private final DeviceFile sleeping = new DeviceFile("hidg0", errno -> "") {
        @Override
        public int write(Pointer bytes, int length) {
            attempts++;
            return function.isStalled() ? length : BUSY;
        }

        @Override
        public boolean awaitWritable(int timeoutMs) {
            return true;
        }
    };

    @Test
    void aSleepingHostIsWaitedForByTheClockAndWithoutSpinning() throws IOException {
        function = new HidFunction(Path.of("hidg0"), sleeping, line -> {});
        long start = System.nanoTime();
        function.write(new Memory(8), 8);
        assertThat(function.hostBackAtNanos() - start).isGreaterThanOrEqualTo(Stall.LIMIT_NANOS);
        assertThat(attempts).isLessThan(30);
        assertThat(function.isStalled()).isFalse();
    }
}
