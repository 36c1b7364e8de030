package org.scanwedge.benchmarks.speed;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.scanwedge.engine.Symbology;
import org.scanwedge.hal.scans.Picture;
import org.scanwedge.recordings.picture.PictureReader;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Clutter;
import org.scanwedge.simulator.encoding.RandomData;
import org.scanwedge.simulator.optics.Camera;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Factor;
import org.scanwedge.simulator.optics.Item;
import org.scanwedge.simulator.optics.Pose;
import org.scanwedge.simulator.optics.Print;

/** Grey frames to time. In a file, each is its width and height as 32-bit words, high byte first, and then its pixels. */
final class Footage {
    static final int WIDTH = 1280;
    static final int HEIGHT = 960;

    /** Each item is in view for so many frames, and then away for so many. */
    private static final int SHOWN = 20;

    private static final int AWAY = 5;
    private static final int ITEMS = 12;
    private static final List<Symbology> SYMBOLOGIES = List.of(Symbology.EAN13, Symbology.CODE128, Symbology.ITF);

    final List<Picture> frames = new ArrayList<>();

    /** Items that are shown and taken away before shelves of text, every other one out of focus. */
    static Footage simulatedVideo(int items) {
        Random random = new Random(1);
        Footage video = new Footage();
        List<Pose> shelves = new ArrayList<>();
        for (int row = -5; row <= 5; row++) {
            Print text = new Print(List.of(Clutter.text(random)), Conditions.GOOD.with(Factor.HEIGHT, 7), random);
            shelves.add(new Pose(new Item(text), random.nextDouble(-400, 400), 80 * row, 3));
        }
        for (int i = 0; i < Math.min(items, ITEMS); i++) {
            Conditions conditions =
                    Conditions.GOOD.with(Factor.DEFOCUS, i % 2 * 0.9).with(Factor.NOISE, 3);
            Camera camera = new Camera(WIDTH, HEIGHT, conditions, random);
            Symbology symbology = SYMBOLOGIES.get(i % SYMBOLOGIES.size());
            Barcode label = Barcode.of(symbology, RandomData.of(symbology, random));
            Item item = new Item(new Print(List.of(label), conditions, random));
            Pose held =
                    new Pose(item, 0, 0, random.nextDouble(360), random.nextDouble(-6, 6), random.nextDouble(-6, 6));
            for (int frame = 0; frame < SHOWN + AWAY; frame++) {
                Stream<Pose> shown = frame < SHOWN ? Stream.of(held.after(frame - SHOWN / 2.0)) : Stream.of();
                video.add(camera.shoot(Stream.concat(shelves.stream(), shown).toList()));
            }
        }
        return video;
    }

    /** The PNG and JPEG files of a folder. */
    static Footage picturesIn(Path folder) throws IOException {
        Footage pictures = new Footage();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                if (file.toString().matches("(?i).*\\.(png|jpe?g)")) {
                    try (BufferedInputStream in = new BufferedInputStream(Files.newInputStream(file))) {
                        PictureReader.read(
                                file.toString(),
                                in,
                                read -> pictures.frames.add(Picture.of(read.width(), read.height(), pixels(read))),
                                warning -> {});
                    }
                }
            }
        }
        if (pictures.frames.isEmpty()) {
            throw new IOException(folder + " holds no PNG or JPEG file");
        }
        return pictures;
    }

    /** A video in which some of these pictures, evenly chosen, drift in the middle of the frame and are taken away. */
    Footage shownInTurn(int items) {
        Footage video = new Footage();
        Random random = new Random(1);
        int count = Math.min(items, frames.size());
        for (int i = 0; i < count; i++) {
            Picture picture = frames.get(i * frames.size() / count);
            for (int frame = 0; frame < SHOWN + AWAY; frame++) {
                byte[] grey = new byte[WIDTH * HEIGHT];
                Arrays.fill(grey, (byte) 120);
                if (frame < SHOWN) {
                    paste(picture, grey, 2 * (frame - SHOWN / 2), frame - SHOWN / 2);
                }
                for (int at = 0; at < grey.length; at++) {
                    grey[at] = (byte) Math.max(0, Math.min((grey[at] & 0xFF) + random.nextInt(7) - 3, 255));
                }
                video.add(grey);
            }
        }
        return video;
    }

    private static void paste(Picture picture, byte[] grey, int right, int down) {
        int left = (WIDTH - picture.width()) / 2 + right;
        int top = (HEIGHT - picture.height()) / 2 + down;
        int from = Math.max(0, left);
        int length = Math.min(WIDTH, left + picture.width()) - from;
        for (int y = Math.max(0, top); y < Math.min(HEIGHT, top + picture.height()); y++) {
            System.arraycopy(
                    pixels(picture), (y - top) * picture.width() + from - left, grey, y * WIDTH + from, length);
        }
    }

    void add(byte[] grey) {
        frames.add(Picture.of(WIDTH, HEIGHT, grey));
    }

    static byte[] pixels(Picture picture) {
        return picture.renderings().get(0).get();
    }

    void write(Path file) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (Picture frame : frames) {
                out.writeInt(frame.width());
                out.writeInt(frame.height());
                out.write(pixels(frame));
            }
        }
    }

    static Footage read(Path file) throws IOException {
        Footage footage = new Footage();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            while (in.available() > 0) {
                int width = in.readInt();
                int height = in.readInt();
                footage.frames.add(Picture.of(width, height, in.readNBytes(width * height)));
            }
        }
        return footage;
    }
}
