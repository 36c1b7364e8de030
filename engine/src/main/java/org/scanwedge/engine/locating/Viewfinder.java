package org.scanwedge.engine.locating;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.scanwedge.engine.scan.Corners;

/** Finds what look like labels in one frame, read or not, to be shown to a person who aims the camera. This allocates. */
public final class Viewfinder {
    private static final int MOST_REGIONS = 8;
    private static final long WORK = 200_000;
    private static final float LEAST_PROMISE = 0.15f;

    private final Frame frame = new Frame(false);
    private final Surveyor surveyor = new Surveyor(frame);
    private final Outliner outliner = new Outliner(frame, surveyor);
    private final Locator locator = new Locator(frame, surveyor, outliner);
    private final Raster raster = new Raster(frame);
    private final Candidates candidates = new Candidates(4 * MOST_REGIONS);

    /** A field of bars. Its lines can be taken until the next frame is given. */
    public final class Region {
        /** What a line's samples are for white. */
        public static final int FULL_SCALE = 255 * Frame.UNIT * Raster.ROWS_FOR_GREY_LEVELS;

        private final BarField field = new BarField();

        private Region(BarField found) {
            field.copyFrom(found);
        }

        /** How much it is like a label, from 0 to 1. */
        public float promise() {
            return field.promise;
        }

        /** The x and y of each corner in turn, in pixels. */
        public List<Integer> corners() {
            return cornersOf(field);
        }

        /** The corners of the part between two places on one of its lines, which are given in samples. */
        public List<Integer> corners(LaidLine line, float from, float to) {
            BarField part = new BarField();
            part.copyFrom(field);
            float spread = field.spread(line.across());
            part.crop(line.u(from) / spread, line.u(to) / spread, -field.halfHeight, field.halfHeight);
            return cornersOf(part);
        }

        /** Takes a line across the bars, at a height from -1 to 1. It is borrowed until the next. */
        public LaidLine line(float height) {
            return raster.layPlain(field, 0, height * field.halfHeight, true);
        }

        /** Whether it is another view of the same bars, as from another scale or the last frame. */
        public boolean repeats(Region other) {
            return (other.field.contains(field.x, field.y) || field.contains(other.field.x, other.field.y))
                    && Math.abs(field.turnTo(other.field)) > BarField.PARALLEL;
        }
    }

    /** The most promising come first. The pixels lie row after row, and are borrowed until the next call. */
    public List<Region> find(byte[] grey, int width, int height) {
        frame.borrow(grey, 0, width, height, width);
        locator.locate(candidates, 1, 2, 0, WORK, false);
        List<Region> regions = new ArrayList<>();
        for (int rank = 0; rank < candidates.count() && regions.size() < MOST_REGIONS; rank++) {
            Region region = new Region(candidates.get(rank));
            if (region.promise() >= LEAST_PROMISE && regions.stream().noneMatch(region::repeats)) {
                regions.add(region);
            }
        }
        return regions;
    }

    private static List<Integer> cornersOf(BarField field) {
        Corners corners = new Corners();
        field.cornersIn(corners);
        return IntStream.range(0, 2 * Corners.COUNT)
                .mapToObj(corners::coordinate)
                .toList();
    }
}
