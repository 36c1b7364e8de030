package org.scanwedge.hal.device;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Signal;

/**
 * A buzzer or lamp that Linux knows as an LED, pulsed in the capture board's rhythms from a thread of its own. A device
 * that cannot be used costs no read: that is logged, and it is tried again at each signal.
 */
public final class LedBeeper implements AutoCloseable {
    private static final int BEAT_MS = 40;

    /** More signals than this would be heard too late to mean anything, so the oldest is dropped. */
    private static final int MOST_WAITING = 4;

    private static final int CLOSE_MS = 2500;
    private static final byte[] OFF = "0\n".getBytes(US_ASCII);

    private final Path folder;
    private final Consumer<CharSequence> log;
    private final Queue<Signal> waiting = new ArrayDeque<>(MOST_WAITING);
    private final Thread thread;
    private boolean closed;

    private @Nullable RandomAccessFile brightness;
    private boolean rewinds;
    private byte[] on = OFF;
    private String lastProblem = "";

    /** {@code folder} is the device, such as /sys/class/leds/beeper. */
    public LedBeeper(Path folder, Consumer<CharSequence> log) {
        this.folder = folder;
        this.log = log;
        play(""); // A run that was killed may have left it on.
        thread = Daemon.start("scanwedge-beeper", this::playUntilClosed);
    }

    /** Returns at once. */
    public synchronized void beep(Signal signal) {
        if (waiting.size() == MOST_WAITING) {
            waiting.remove();
        }
        waiting.add(signal);
        notifyAll();
    }

    /** Returns when the last signal has been given. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            notifyAll();
        }
        Daemon.join(thread, CLOSE_MS);
    }

    /** A character for each beat. The rest at the end parts it from the next. */
    private static String rhythm(Signal signal) {
        return switch (signal) {
            case GOOD_READ -> "##..";
            case HELD -> "#.#..";
            case PROGRAMMED -> "##.##.##..";
            case ERROR -> "##########..";
        };
    }

    private void playUntilClosed() {
        for (Signal signal = next(); signal != null; signal = next()) {
            play(rhythm(signal));
        }
        release();
    }

    private synchronized @Nullable Signal next() {
        try {
            while (waiting.isEmpty() && !closed) {
                wait();
            }
        } catch (InterruptedException e) {
            return null;
        }
        return waiting.poll();
    }

    private void play(String rhythm) {
        try {
            RandomAccessFile file = brightness == null ? open() : brightness;
            for (int beat = 0; beat < rhythm.length(); beat++) {
                if (beat == 0 || rhythm.charAt(beat) != rhythm.charAt(beat - 1)) {
                    write(file, rhythm.charAt(beat) == '#' ? on : OFF);
                }
                Pause.millis(BEAT_MS);
            }
            lastProblem = "";
        } catch (IOException e) {
            release();
            String problem = "beeper " + folder + ": " + e.getMessage();
            if (!problem.equals(lastProblem)) {
                log.accept(problem);
            }
            lastProblem = problem;
        }
    }

    private RandomAccessFile open() throws IOException {
        Path file = folder.resolve("brightness");
        if (!Files.exists(file)) {
            throw new IOException("no such LED device; 'ls /sys/class/leds' lists them, and on a Pi"
                    + " 'dtoverlay=gpio-led,gpio=17,label=beeper' in config.txt makes one");
        }
        if (!Files.isWritable(file)) {
            throw new IOException("no permission to write its brightness; the package's udev rule opens an LED named"
                    + " beeper to the group scanwedge, which 'sudo usermod -aG scanwedge $USER' joins");
        }
        Path most = folder.resolve("max_brightness");
        on = Files.exists(most) ? Files.readAllBytes(most) : "1\n".getBytes(US_ASCII);
        rewinds = Files.isRegularFile(file);
        RandomAccessFile opened = new RandomAccessFile(file.toFile(), "rw");
        brightness = opened;
        write(opened, OFF);
        return opened;
    }

    /** As a shell's {@code echo 1 >brightness} does, without opening the file again. */
    private void write(RandomAccessFile file, byte[] value) throws IOException {
        if (rewinds) {
            file.setLength(0);
        }
        file.write(value);
    }

    private void release() {
        try {
            if (brightness != null) {
                brightness.close();
            }
        } catch (IOException e) {
            // Nothing is buffered, so nothing is lost.
        }
        brightness = null;
    }
}
