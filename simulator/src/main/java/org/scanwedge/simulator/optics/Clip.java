package org.scanwedge.simulator.optics;

import java.util.List;
import java.util.Random;
import java.util.function.LongConsumer;
import org.scanwedge.hal.scans.ScanConsumer;

/** Shows labels to a camera one after the other, with an empty scene after each. */
public final class Clip {
    /** About 30 frames a second. */
    public static final int PERIOD_MS = 33;

    private static final int EMPTY_FRAMES = Operator.PAUSE_MS / PERIOD_MS + 1;

    private final List<Item> items;
    private final Conditions conditions;
    private final Camera camera;
    private final int frames;

    /** Each print is in view for so many frames. Throws {@link IllegalArgumentException} if one is too large. */
    public Clip(List<Print> prints, Conditions conditions, int frames, Random random) {
        this.conditions = conditions;
        this.frames = frames;
        items = prints.stream().map(Item::new).toList();
        camera = Camera.fitting(items, conditions, random);
    }

    public long length() {
        return items.size() * ((long) frames + EMPTY_FRAMES);
    }

    /** {@code framesDone} is told how many of the clip's {@link #length} have been sent. */
    public void play(long startMs, ScanConsumer consumer, LongConsumer framesDone) {
        double pixels = conditions.get(Factor.PIXELS);
        long done = 0;
        for (Item item : items) {
            Pose midway = new Pose(
                    item,
                    0,
                    pixels * conditions.get(Factor.AIM),
                    conditions.get(Factor.TILT),
                    pixels * conditions.get(Factor.DRIFT) / frames,
                    pixels * conditions.get(Factor.TRAVEL) / frames);
            for (long i = 0; i < (long) frames + EMPTY_FRAMES; i++) {
                byte[] grey = camera.shoot(i < frames ? List.of(midway.after(i - (frames - 1) / 2.0)) : List.of());
                consumer.frame(startMs + done * PERIOD_MS, grey, 0, camera.width(), camera.height(), camera.width());
                framesDone.accept(++done);
            }
        }
    }
}
