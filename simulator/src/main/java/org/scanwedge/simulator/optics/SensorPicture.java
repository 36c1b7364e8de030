package org.scanwedge.simulator.optics;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.scanwedge.hal.scans.ScanConsumer;

/** Stacks the lines of the simulated sensor into a picture that a person can look at. */
public final class SensorPicture implements ScanConsumer {
    private static final int MAX_PIXELS = 4_000_000;

    private final List<int[]> rows = new ArrayList<>();
    private int width;

    @Override
    public void begin(long timeMs) {
        throw new IllegalArgumentException("only a line sensor's samples make a picture");
    }

    @Override
    public void counts(int[] counts, int offset, int length) {}

    @Override
    public void end() {}

    @Override
    public void abandon() {}

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        width = Math.max(width, length);
        if ((long) width * (rows.size() + 1) > MAX_PIXELS) {
            throw new IllegalArgumentException(
                    "a picture has at most " + MAX_PIXELS + " pixels; lower --scans or --pixels, or write a .pgm file");
        }
        rows.add(Arrays.copyOfRange(samples, offset, offset + length));
    }

    /** A line that is shorter than the others goes on as it ends. */
    public byte[] png() throws IOException {
        BufferedImage image = new BufferedImage(width, rows.size(), BufferedImage.TYPE_BYTE_GRAY);
        for (int y = 0; y < rows.size(); y++) {
            int[] row = rows.get(y);
            for (int x = 0; x < width; x++) {
                image.getRaster().setSample(x, y, 0, row[Math.min(x, row.length - 1)]);
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }
}
