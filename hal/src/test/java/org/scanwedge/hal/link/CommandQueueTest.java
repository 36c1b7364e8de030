package org.scanwedge.hal.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.hal.output.HostCommand.BEEP;
import static org.scanwedge.hal.output.HostCommand.ERROR_BEEP;
import static org.scanwedge.hal.output.HostCommand.START;
import static org.scanwedge.hal.output.HostCommand.STOP;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scanwedge.hal.output.HostCommand;

class CommandQueueTest {
    private final List<CharSequence> log = new ArrayList<>();
    private final CommandQueue queue = new CommandQueue(log::add);

    private List<HostCommand> takeAll(long nowMs) {
        return Stream.generate(() -> queue.take(nowMs))
                .takeWhile(Objects::nonNull)
                .toList();
    }

    @Test
    void aFewCommandsPassAtOnceAndInOrder() {
        Stream.of(START, START, BEEP, STOP, ERROR_BEEP, START).forEach(queue);
        assertThat(takeAll(0)).containsExactly(START, STOP, START, ERROR_BEEP);
        assertThat(log).isEmpty();
    }

    @Test
    void aFloodIsThinnedAndItsLastWordStands() {
        int taken = 0;
        for (int nowMs = 0; nowMs < 10_000; nowMs++) {
            Stream.of(START, BEEP, STOP, ERROR_BEEP).forEach(queue);
            taken += takeAll(nowMs).size();
        }
        assertThat(taken).isBetween(400, 441);
        assertThat(log).hasSize(1);
        assertThat(takeAll(11_000))
                .hasSizeLessThanOrEqualTo(CommandQueue.CAPACITY + 1)
                .endsWith(STOP, ERROR_BEEP);
    }
}
