package org.scanwedge.hal.scanner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.hal.scanner.HostCommand.BEEP;
import static org.scanwedge.hal.scanner.HostCommand.ERROR_BEEP;
import static org.scanwedge.hal.scanner.HostCommand.START;
import static org.scanwedge.hal.scanner.HostCommand.STOP;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommandQueueTest {
    private final List<CharSequence> log = new ArrayList<>();
    private long clockMs;
    private final CommandQueue queue = new CommandQueue(() -> clockMs, log::add);

    private List<HostCommand> takeAll(long nowMs) {
        return Stream.generate(() -> queue.take(nowMs))
                .takeWhile(Objects::nonNull)
                .toList();
    }

    @Test
    void aFewCommandsPassAtOnceAndInOrder() {
        Stream.of(START, START, BEEP, STOP, ERROR_BEEP, START).forEach(queue::add);
        assertThat(takeAll(0)).containsExactly(START, STOP, START, ERROR_BEEP);
        assertThat(log).isEmpty();
    }

    @Test
    void aStartWaitsForTheScansThatCameBeforeIt() {
        queue.add(START);
        clockMs = 700;
        queue.add(START);
        assertThat(takeAll(699)).containsExactly(START);
        assertThat(queue.nextMs()).isEqualTo(700);
        assertThat(takeAll(700)).containsExactly(START);
    }

    @Test
    void aFloodIsThinnedAndItsLastWordStands() {
        int taken = 0;
        for (int nowMs = 0; nowMs < 10_000; nowMs++) {
            clockMs = nowMs;
            Stream.of(START, BEEP, STOP, ERROR_BEEP).forEach(queue::add);
            taken += takeAll(nowMs).size();
        }
        assertThat(taken).isBetween(400, 441);
        assertThat(log).hasSize(1);
        List<HostCommand> rest = new ArrayList<>();
        for (int nowMs = 11_000; nowMs < 15_000; nowMs += 1000) {
            rest.addAll(takeAll(nowMs));
        }
        assertThat(rest).hasSizeLessThanOrEqualTo(CommandQueue.CAPACITY + 1).endsWith(STOP, ERROR_BEEP);
    }
}
