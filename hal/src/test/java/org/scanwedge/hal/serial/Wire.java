package org.scanwedge.hal.serial;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What an engine would send. */
public final class Wire {
    private static final Map<Character, String> CODE39 =
            Map.of('*', "131131311", 'A', "311113113", 'B', "113113113", '1', "311311113", '2', "113311113");

    private Wire() {}

    /** The counts of a Code 39 label made of A, B, 1 and 2. */
    public static int[] label(String data) {
        String widths =
                ("*" + data + "*").chars().mapToObj(c -> CODE39.get((char) c)).collect(Collectors.joining("1"));
        return ("?" + widths + "?").chars().map(width -> (width - '0') * 40).toArray();
    }

    static int[] clutter(Random random) {
        return random.ints(300, 20, 400).toArray();
    }

    public static byte[] noise(Random random, int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return bytes;
    }

    /** A scan, repeated as when a label is held in view. */
    public static byte[] scans(Protocol protocol, int[] counts, int times) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BoardEncoder board = new BoardEncoder(protocol, out::write);
        for (int i = 0; i < times; i++) {
            switch (protocol) {
                case TEXT -> out.writeBytes(line(counts).getBytes(StandardCharsets.US_ASCII));
                case TCD1304 -> out.writeBytes(sensorReply(counts));
                default -> {
                    board.begin(0);
                    board.counts(counts, 0, counts.length);
                    board.end();
                }
            }
        }
        board.finish();
        return out.toByteArray();
    }

    public static byte[] trigger(boolean pulled) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new FrameEncoder(out::write).trigger(pulled);
        return out.toByteArray();
    }

    /** Eight counts to a pixel, light high, 8 bits. */
    static int[] samples(int[] counts) {
        return IntStream.range(0, counts.length)
                .flatMap(i -> IntStream.range(0, counts[i] / 8).map(pixel -> i % 2 == 0 ? 220 : 30))
                .toArray();
    }

    private static String line(int[] counts) {
        return Arrays.stream(counts).mapToObj(String::valueOf).collect(Collectors.joining(" ", "", "\r\n"));
    }

    private static byte[] sensorReply(int[] counts) {
        int[] samples = samples(counts);
        byte[] reply = new byte[2 * 3694];
        for (int pixel = 0; pixel < 3694; pixel++) {
            int at = pixel - 100;
            int darkness = 4095 - 16 * (at >= 0 && at < samples.length ? samples[at] : 220);
            reply[2 * pixel] = (byte) darkness;
            reply[2 * pixel + 1] = (byte) (darkness >> 8);
        }
        return reply;
    }
}
