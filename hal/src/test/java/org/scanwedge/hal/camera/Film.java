package org.scanwedge.hal.camera;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.scanwedge.hal.recording.Y4mWriter;
import org.scanwedge.hal.serial.Wire;

/** A clip of Code 39 labels. */
final class Film {
    static final int WIDTH = 512;
    static final int HEIGHT = 128;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Y4mWriter writer = new Y4mWriter(bytes);
    private long timeMs;

    /** An empty text is an empty counter. */
    static byte[] frame(String data) {
        byte[] grey = new byte[WIDTH * HEIGHT];
        Arrays.fill(grey, (byte) 210);
        int[] counts = data.isEmpty() ? new int[0] : Wire.label(data);
        for (int row = HEIGHT / 4; row < 3 * HEIGHT / 4; row++) {
            int at = row * WIDTH + 40;
            for (int i = 0; i < counts.length; i++) {
                int end = at + 3 * counts[i] / 40;
                Arrays.fill(grey, at, end, (byte) (i % 2 == 0 ? 210 : 40));
                at = end;
            }
        }
        return grey;
    }

    Film show(String data, int frames) throws IOException {
        byte[] grey = frame(data);
        for (int i = 0; i < frames; i++) {
            writer.write(timeMs, grey, 0, WIDTH, HEIGHT, WIDTH);
            timeMs += 40;
        }
        return this;
    }

    /** {@return what has been filmed since the last call} */
    byte[] take() {
        byte[] taken = bytes.toByteArray();
        bytes.reset();
        return taken;
    }
}
