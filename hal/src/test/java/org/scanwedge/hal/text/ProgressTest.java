package org.scanwedge.hal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private long nowNs;

    private String work(boolean terminal, long stepMs) {
        try (var progress = new Progress(new PrintStream(out), terminal, () -> nowNs, "Work", 4)) {
            for (int done = 1; done <= 4; done++) {
                nowNs += stepMs * 1_000_000;
                progress.update(done);
            }
        }
        return out.toString().replace("\r\033[K", "|");
    }

    @Test
    void longWorkIsShownAndThenErased() {
        assertThat(work(true, 400)).isEqualTo("|Work 75%|Work 100%|");
    }

    @Test
    void shortWorkAndRedirectedStreamsShowNothing() {
        assertThat(work(true, 100)).isEmpty();
        assertThat(work(false, 400)).isEmpty();
    }
}
