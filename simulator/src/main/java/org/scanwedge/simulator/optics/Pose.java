package org.scanwedge.simulator.optics;

/**
 * Where an item is in one frame, in pixels from the frame's centre, with y down.
 *
 * @param degrees by how much it is turned clockwise
 * @param speedX how far it moves to the right from one frame to the next
 */
public record Pose(Item item, double x, double y, double degrees, double speedX, double speedY) {
    /** At rest. */
    public Pose(Item item, double x, double y, double degrees) {
        this(item, x, y, degrees, 0, 0);
    }

    /** Where it is so many frames later. */
    public Pose after(double frames) {
        return new Pose(item, x + frames * speedX, y + frames * speedY, degrees, speedX, speedY);
    }
}
