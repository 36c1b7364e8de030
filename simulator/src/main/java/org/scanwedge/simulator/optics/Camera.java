package org.scanwedge.simulator.optics;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.scanwedge.hal.recording.Y4mReader;

/** Takes grey frames of items on a plain ground, with the optics of {@link Conditions}. */
public final class Camera {
    /** The share of a frame's period for which the shutter is open, and so by which motion smears. */
    private static final double EXPOSURE = 0.15;

    private static final double LIGHT = 210;
    private static final double DARK = 40;
    private static final float GROUND = 120;

    /** Each row takes its noise from a random place in a table that is so much longer than the row. */
    private static final int SPARE_NOISE = 1 << 13;

    private final int width;
    private final int height;
    private final Conditions conditions;
    private final Random random;
    private final Lens lens;
    private final float[] scene;
    private final float[] noise;

    public Camera(int width, int height, Conditions conditions, Random random) {
        if (Math.max(width, height) > Y4mReader.MAX_SIDE || (long) width * height > Y4mReader.MAX_PIXELS) {
            throw new IllegalArgumentException("a frame of " + width + " by " + height
                    + " pixels would be too large for video; lower pixels, height, margin or clutter");
        }
        this.width = width;
        this.height = height;
        this.conditions = conditions;
        this.random = random;
        double pixels = conditions.get(Factor.PIXELS);
        lens = new Lens(width, height, pixels * conditions.get(Factor.BLUR), pixels * conditions.get(Factor.DEFOCUS));
        scene = new float[width * height];
        noise = new float[width + SPARE_NOISE];
        for (int i = 0; i < noise.length; i++) {
            noise[i] = (float) (conditions.get(Factor.NOISE) * random.nextGaussian());
        }
    }

    /** A camera of at least 640 by 480 pixels that shows the whole of any of these items, at any angle. */
    public static Camera fitting(List<Item> items, Conditions conditions, Random random) {
        double diagonal = items.stream()
                .mapToDouble(item -> Math.hypot(item.length(), item.height()))
                .max()
                .orElse(0);
        int size = (int) Math.min(Math.max(4, Math.ceil(diagonal * conditions.get(Factor.PIXELS) / 120)), 1 << 20);
        return new Camera(160 * size, 120 * size, conditions, random);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** One frame, row after row. A later item covers an earlier. */
    public byte[] shoot(List<Pose> poses) {
        Arrays.fill(scene, GROUND);
        poses.forEach(this::draw);
        if (!poses.isEmpty()) {
            lens.blur(scene);
        }
        float shading = (float) (conditions.get(Factor.SHADING) / width);
        byte[] grey = new byte[scene.length];
        for (int y = 0; y < height; y++) {
            int first = random.nextInt(SPARE_NOISE);
            for (int x = 0; x < width; x++) {
                float level = scene[y * width + x] * (1 - shading * x) + noise[first + x];
                grey[y * width + x] = (byte) Math.max(0, Math.min((int) (level + 0.5f), 255));
            }
        }
        return grey;
    }

    private void draw(Pose pose) {
        Item item = pose.item();
        double pixels = conditions.get(Factor.PIXELS);
        double cos = Math.cos(Math.toRadians(pose.degrees()));
        double sin = Math.sin(Math.toRadians(pose.degrees()));
        double stretch = Math.hypot(1, EXPOSURE * (pose.speedX() * cos + pose.speedY() * sin)) / pixels;
        // Each end is as much nearer or further as makes its modules wider or narrower by the skew.
        double perspective = conditions.get(Factor.SKEW) / item.length();
        double nearest = pixels / (1 - Math.abs(conditions.get(Factor.SKEW)) / 2);
        double reachX = nearest * (Math.abs(item.length() * cos) + Math.abs(item.height() * sin)) / 2;
        double reachY = nearest * (Math.abs(item.length() * sin) + Math.abs(item.height() * cos)) / 2;
        double centreX = (width - 1) / 2.0 + pose.x();
        double centreY = (height - 1) / 2.0 + pose.y();
        for (int y = (int) Math.max(0, centreY - reachY); y < Math.min(height, centreY + reachY); y++) {
            for (int x = (int) Math.max(0, centreX - reachX); x < Math.min(width, centreX + reachX); x++) {
                double u = ((x - centreX) * cos + (y - centreY) * sin) / pixels;
                double v = ((y - centreY) * cos - (x - centreX) * sin) / pixels;
                double depth = 1 + perspective * u;
                if (2 * Math.abs(u) < depth * item.length() && 2 * Math.abs(v) < depth * item.height()) {
                    scene[y * width + x] = (float) (LIGHT - (LIGHT - DARK) * item.ink(u / depth, v / depth, stretch));
                }
            }
        }
    }
}
