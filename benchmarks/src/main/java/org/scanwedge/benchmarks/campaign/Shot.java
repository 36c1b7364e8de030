package org.scanwedge.benchmarks.campaign;

import java.util.List;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.simulator.optics.Camera;
import org.scanwedge.simulator.optics.Pose;

/** One frame of a simulated video. */
final class Shot {
    final long timeMs;
    private final Camera camera;
    private final byte[] grey;

    Shot(long timeMs, Camera camera, List<Pose> poses) {
        this.timeMs = timeMs;
        this.camera = camera;
        grey = camera.shoot(poses);
    }

    void sendTo(ScanConsumer consumer) {
        consumer.frame(timeMs, grey, 0, camera.width(), camera.height(), camera.width());
    }
}
