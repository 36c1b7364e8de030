package org.scanwedge.benchmarks.campaign;

import static org.scanwedge.simulator.optics.Factor.CLUTTER;
import static org.scanwedge.simulator.optics.Factor.DEFOCUS;
import static org.scanwedge.simulator.optics.Factor.HEIGHT;
import static org.scanwedge.simulator.optics.Factor.MARGIN;
import static org.scanwedge.simulator.optics.Factor.NOISE;
import static org.scanwedge.simulator.optics.Factor.PIXELS;
import static org.scanwedge.simulator.optics.Factor.SHADING;
import static org.scanwedge.simulator.optics.Factor.SPECKS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Clutter;
import org.scanwedge.simulator.optics.Camera;
import org.scanwedge.simulator.optics.Clip;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Item;
import org.scanwedge.simulator.optics.Pose;

/** Passes before a camera, half of them out of focus. Each frame is only as large as its scene needs. */
final class VideoTrials {
    private static final int FRAMES = 10;

    /** Longer than the default {@code reread-ms}, so that a label that is lost from view is sent twice. */
    private static final int LONG_STAY = 24;

    private final Rig rig;
    private final Random random;
    private final Conditions conditions;
    private final double pixels;

    VideoTrials(Rig rig) {
        this.rig = rig;
        random = rig.random;
        pixels = random.nextDouble(1.6, 3);
        conditions = rig.damaged(random.nextDouble(Rig.SLIGHT_DAMAGE))
                .with(SPECKS, 0)
                .with(HEIGHT, random.nextDouble(12, 40))
                .with(PIXELS, pixels)
                .with(DEFOCUS, random.nextBoolean() ? 0 : random.nextDouble(0.3, 1.1))
                .with(NOISE, random.nextDouble(1, 8))
                .with(SHADING, random.nextDouble(0.5));
    }

    /** A label at any angle, held in a hand that drifts. */
    Trial held(Text text) {
        Item item = item(List.of(text), rig.label(text), conditions);
        Pose pose = new Pose(item, 0, 0, random.nextDouble(360), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
        return film(width(pose) + LONG_STAY, height(pose) + LONG_STAY, List.of(pose), LONG_STAY);
    }

    /** Rows of text, stripes and grilles, and no label. */
    Trial shelves() {
        double degrees = random.nextDouble(-15, 15);
        double speed = random.nextBoolean() ? 0 : random.nextDouble(-8, 8);
        List<Pose> poses = new ArrayList<>();
        for (double y = -100; y < 100; ) {
            int kind = random.nextInt(3);
            Barcode print =
                    kind == 0 ? Clutter.text(random) : kind == 1 ? Clutter.stripes(random) : Clutter.grille(random);
            Item item = item(List.of(), print, conditions.with(HEIGHT, random.nextDouble(6, kind == 0 ? 12 : 40)));
            poses.add(new Pose(item, random.nextDouble(-60, 60), y + pixels * item.height() / 2, degrees, speed, 0));
            y += pixels * item.height();
        }
        return film(640, 240, poses, FRAMES);
    }

    /** A label that the frame's border cuts, square or aslant. Few lines cross all of it, or none. */
    Trial cut(Text text) {
        Barcode label = rig.label(text);
        Item item = item(List.of(text), label, conditions.with(CLUTTER, 0));
        double degrees = (random.nextBoolean() ? 0 : random.nextDouble(-40, 40)) + (random.nextBoolean() ? 0 : 180);
        double speed = random.nextBoolean() ? 0 : random.nextDouble(-0.5, 0.5);
        Pose whole = new Pose(item, 0, 0, degrees);
        double hidden = random.nextDouble(0.05, 0.6) * label.length() + conditions.get(MARGIN);
        double x = pixels * hidden * Math.abs(Math.cos(Math.toRadians(degrees)));
        return film(width(whole), height(whole), List.of(new Pose(item, x, 0, degrees, speed, 0)), FRAMES);
    }

    /** Two products with much the same label, which pass through the frame one close behind the other. */
    Trial passing(List<Text> texts) {
        List<Barcode> labels = rig.labels(texts);
        Item first = item(texts.subList(0, 1), labels.get(0), conditions);
        Item second = item(texts.subList(1, 2), labels.get(1), conditions);
        double degrees = random.nextDouble(-20, 20);
        Pose longer = new Pose(first.length() > second.length() ? first : second, 0, 0, degrees);
        int height = height(longer) + 40;
        double apart = pixels * first.height() * random.nextDouble(1.1, 2);
        double speed = (height + apart) / LONG_STAY;
        List<Pose> poses = List.of(
                new Pose(first, 0, apart / 2, degrees, 0, speed), new Pose(second, 0, -apart / 2, degrees, 0, speed));
        return film(width(longer), height, poses, LONG_STAY);
    }

    private Item item(List<Text> texts, Barcode label, Conditions printed) {
        return new Item(rig.print(texts, List.of(label), printed));
    }

    private int width(Pose pose) {
        return extent(pose.item(), pose.degrees());
    }

    private int height(Pose pose) {
        return extent(pose.item(), pose.degrees() + 90);
    }

    private int extent(Item item, double degrees) {
        double angle = Math.toRadians(degrees);
        return (int) (pixels * (Math.abs(item.length() * Math.cos(angle)) + Math.abs(item.height() * Math.sin(angle))));
    }

    /** The poses are those of the middle frame. */
    private Trial film(int width, int height, List<Pose> poses, int frames) {
        Camera camera = new Camera(width, height, conditions, random);
        return rig.trial()
                .withShots(IntStream.range(0, frames)
                        .mapToObj(i -> new Shot(
                                (long) i * Clip.PERIOD_MS,
                                camera,
                                poses.stream()
                                        .map(pose -> pose.after(i - frames / 2.0))
                                        .toList()))
                        .toList());
    }
}
