package org.scanwedge.hal.keyboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class TypistTest {
    private static final int DEAD_KEY = 41;

    /** Keeps the keys it sees, negated while Caps Lock is on, and fails on the given attempts. */
    private static final class Host implements KeyDevice {
        final List<Integer> seen = new ArrayList<>();
        Set<Integer> failures = Set.of();
        boolean capsLock;
        boolean numLock = true;
        boolean lampStuckOn;
        int capsLockHoldMs;
        int attempts;

        @Override
        public void connect() {}

        @Override
        public void tap(int stroke, int holdMs, int delayMs) throws IOException {
            if (failures.contains(attempts++)) {
                throw new IOException("unplugged");
            }
            if (stroke == Stroke.CAPS_LOCK) {
                capsLock = !capsLock;
                capsLockHoldMs = holdMs;
            } else {
                numLock ^= stroke == Stroke.NUM_LOCK;
                seen.add(capsLock ? -stroke : stroke);
            }
        }

        @Override
        public void setAlt(boolean down) {
            seen.add(down ? Stroke.LEFT_ALT : -Stroke.LEFT_ALT);
        }

        @Override
        public boolean isLit(Lamp lamp) {
            return lamp == Lamp.NUM_LOCK ? numLock : capsLock || lampStuckOn;
        }

        @Override
        public void close() {}
    }

    private static ByteBuffer character(int... strokes) {
        ByteBuffer encoded = ByteBuffer.allocate(16).put((byte) strokes.length);
        for (int stroke : strokes) {
            encoded.putShort((short) stroke);
        }
        return encoded.flip();
    }

    @Property(seed = "5", tries = 300)
    void failuresAndCapsLockChangeNothing(
            @ForAll @Size(min = 1, max = 12) List<@IntRange(min = 16, max = 25) Integer> keys,
            @ForAll @Size(max = 8) Set<@IntRange(max = 24) Integer> failures,
            @ForAll boolean capsLock) {
        Host host = new Host();
        host.failures = failures;
        host.capsLock = capsLock;
        Typist typist = new Typist(host, line -> {});
        List<Integer> expected = new ArrayList<>();
        int next = 0;
        while (next <= keys.size()) {
            try {
                if (next == keys.size()) {
                    typist.endMessage();
                } else {
                    int key = keys.get(next);
                    boolean accented = key % 2 == 0;
                    typist.type(accented ? character(DEAD_KEY, key) : character(key));
                    expected.addAll(accented ? List.of(DEAD_KEY, key) : List.of(key));
                }
                next++;
            } catch (IOException e) {
                assertThat(e).hasMessage("unplugged");
            }
        }
        assertThat(host.seen).isEqualTo(expected);
        assertThat(host.capsLock).isEqualTo(capsLock);
    }

    @Example
    void capsLockIsHeldLongEnoughForMacOs() throws IOException {
        Host host = new Host();
        host.capsLock = true;
        new Typist(host, line -> {}).type(character(30));
        assertThat(host.capsLockHoldMs).isGreaterThanOrEqualTo(100);
    }

    @Example
    void aKeypadCodeGetsNumLockAndStartsAgainAfterAFailure() throws IOException {
        Host host = new Host();
        host.numLock = false;
        host.failures = Set.of(2);
        Typist typist = new Typist(host, line -> {});
        int zero = Stroke.keypad(0);
        int nine = Stroke.keypad(9);
        ByteBuffer code = character(zero, nine);
        assertThatIOException().isThrownBy(() -> typist.type(code));
        typist.type(code);
        typist.endMessage();
        int alt = Stroke.LEFT_ALT;
        assertThat(host.seen).containsExactly(Stroke.NUM_LOCK, alt, zero, alt, zero, nine, -alt, Stroke.NUM_LOCK);
    }

    @Example
    void aStopInMidMessageRestoresCapsLock() throws IOException {
        Host host = new Host();
        host.capsLock = true;
        Typist typist = new Typist(host, line -> {});
        typist.type(character(30));
        assertThat(host.capsLock).isFalse();
        typist.close();
        assertThat(host.capsLock).isTrue();
    }

    @Example
    void aHostThatDoesNotConfirmGetsOneToggleEachWayAndAWarning() throws IOException {
        Host host = new Host();
        host.capsLock = true;
        host.lampStuckOn = true;
        List<String> log = new ArrayList<>();
        Typist typist = new Typist(host, log::add);
        typist.type(character(30));
        typist.type(character(31));
        typist.endMessage();
        assertThat(host.seen).containsExactly(30, 31);
        assertThat(host.capsLock).isTrue();
        assertThat(log).singleElement().asString().contains("did not confirm");
    }
}
