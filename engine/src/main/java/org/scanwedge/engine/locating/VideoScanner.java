package org.scanwedge.engine.locating;

import java.util.Arrays;
import java.util.List;
import org.scanwedge.engine.scan.Line;

/**
 * Reads the frames of a video, with bounded work for each. Regions are followed from frame to frame: one that is unread
 * gets new lines each time, so that its evidence grows, and one whose label was sent gets a single line.
 */
public final class VideoScanner {
    /** The regions that are followed, the most promising first. */
    private static final int MOST_SITES = 8;

    /** The levels that may be sampled in a frame to locate at one scale, and after which no line is begun for its edges. */
    private static final long WORK_TO_LOCATE = 100_000;

    private static final long WORK_FOR_EDGES = 100_000;

    /** The same for the one sweep of a stacked symbol that a frame may have. */
    private static final long WORK_TO_SWEEP = 300_000;

    /** The searches of grey levels in a frame. The second is only for a symbol that the first has shown. */
    private static final int MOST_SEARCHES = 2;

    /** An unread region of full promise gets so many lines in each of its first frames, and while they show a symbol. */
    private static final int MOST_LINES = 4;

    private static final int FIRST_FRAMES = 8;

    /** The least share of frames in which a region of full promise has its grey levels searched, however often it has failed. */
    private static final float LEAST_SHARE = 1 / 16f;

    /** That share for a blurred label that was sent, in case it has given way to one that looks much the same. */
    private static final float REREADING = 1 / 8f;

    /** A search that shows a symbol and no label counts as so much of a failure, and is followed up below so many. */
    private static final float UNCONFIRMED = 1 / 8f;

    private static final float MOST_FAILURES = 8;

    private static final float LEAST_PROMISE = 0.15f;

    /** A region that has not been seen for more frames is forgotten. */
    private static final int MISSED_FRAMES = 5;

    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private final LineReader reader;
    private final Frame frame = new Frame(false);
    private final Surveyor surveyor = new Surveyor(frame);
    private final Outliner outliner = new Outliner(frame, surveyor);
    private final Locator locator = new Locator(frame, surveyor, outliner);
    private final Raster raster = new Raster(frame);
    private final Candidates candidates = new Candidates(4 * MOST_SITES);
    private final Profile sought = new Profile(Site.SOUGHT + 2);
    private final BarField outline = new BarField();

    /** Those of the frame at hand, by promise; then those of earlier frames, the latest first. */
    private final Site[] sites = new Site[2 * MOST_SITES];

    private final RowSweep rows;
    private boolean hasSwept;
    private int inView;
    private long frames;
    private int lastNumber;

    public VideoScanner(LineReader reader) {
        this.reader = reader;
        rows = new RowSweep(frame, raster, outliner, reader);
        Arrays.setAll(sites, i -> new Site());
    }

    /** Takes every region of the next frame for a new one. */
    public void forget() {
        frames = 0;
        for (Site site : sites) {
            site.seenFrame = Line.NEVER;
        }
    }

    public void scan(byte[] grey, int offset, int width, int height, int stride) {
        frame.borrow(grey, offset, width, height, stride);
        try {
            frames++;
            hasSwept = false;
            // A label shows at two or three scales in a row, so a frame needs only every other one. The search begins
            // elsewhere each time, so that clutter cannot always use up the work before a label's turn.
            float start = (float) (frames * GOLDEN_RATIO % 1);
            locator.locate(candidates, 2 - (int) (frames % 2), 4, start, WORK_TO_LOCATE, reader.seeksLowRows());
            follow();
            long limit = frame.sampled + WORK_FOR_EDGES;
            // They take turns to be first, so that none is always beyond the limit.
            for (int i = 0; i < inView; i++) {
                readEdges(sites[(int) ((frames + i) % inView)], limit);
            }
            searchGreyLevels();
        } finally {
            frame.release();
        }
    }

    private void follow() {
        inView = 0;
        for (int rank = 0; rank < candidates.count() && inView < MOST_SITES; rank++) {
            BarField region = candidates.get(rank);
            if (region.promise >= LEAST_PROMISE && !isInView(region)) {
                int index = recognise(region);
                Site site = sites[index];
                System.arraycopy(sites, inView, sites, inView + 1, index - inView);
                sites[inView++] = site;
                site.moveTo(region, frame, frames);
            }
        }
    }

    /** Whether it is another view of a site, as from another scale. */
    private boolean isInView(BarField region) {
        for (int index = 0; index < inView; index++) {
            BarField known = sites[index].field;
            if (known.contains(region.x, region.y) && Math.abs(known.turnTo(region)) > BarField.PARALLEL) {
                return true;
            }
        }
        return false;
    }

    /** The index of the site that a region was, or else of a new one. */
    private int recognise(BarField region) {
        for (int index = inView; index < sites.length; index++) {
            if (frames - sites[index].seenFrame <= MISSED_FRAMES && sites[index].isSeenIn(region, frame, sought)) {
                return index;
            }
        }
        // A line that is not in a frame has site 0.
        lastNumber = lastNumber % Integer.MAX_VALUE + 1;
        sites[sites.length - 1].begin(lastNumber);
        return sites.length - 1;
    }

    private void readEdges(Site site, long limit) {
        float promise = site.field.promise;
        boolean settled = reader.keepInView(site.number) && !reader.awaitsNeighbour();
        int lines = settled || site.age > FIRST_FRAMES ? 1 : Math.round(promise * MOST_LINES);
        // The edges of a label that is being read through blur would only speak against its grey levels.
        lines = site.isFollowedUp ? 0 : lines;
        site.claim += promise * (settled ? REREADING : Math.max(LEAST_SHARE, 4 / (2 + site.failures * site.failures)));
        for (int laid = 0; laid < lines && frame.sampled < limit; laid++) {
            boolean promising = read(site, false);
            if (showedLabel() && !reader.awaitsNeighbour()) {
                site.claim = 0;
                return;
            }
            lines = promising && !settled ? MOST_LINES : lines;
        }
    }

    private void searchGreyLevels() {
        Site first = sites[0];
        for (int index = 1; index < inView; index++) {
            first = sites[index].claim > first.claim ? sites[index] : first;
        }
        for (int search = 0; search < MOST_SEARCHES && inView > 0 && first.claim >= 1; search++) {
            boolean promising = read(first, true);
            first.failures += promising ? UNCONFIRMED : 1;
            first.isFollowedUp = promising && first.failures < MOST_FAILURES;
            first.claim = first.isFollowedUp ? 1 : 0;
        }
    }

    private boolean read(Site site, boolean greyLevels) {
        LaidLine line = raster.lay(site.field, site.number, greyLevels ? site.searches++ : site.lines++, 0, greyLevels);
        boolean promising = reader.read(line);
        outlineNew(line);
        if (rows.isCalledFor() && !greyLevels && !hasSwept) {
            hasSwept = true;
            LaidLine confirming = rows.sweep(line, frame.sampled + WORK_TO_SWEEP);
            if (confirming != null) {
                outlineNew(confirming);
            }
            return false;
        }
        return promising;
    }

    /** Gives corners to the labels that a line has confirmed. */
    private void outlineNew(LaidLine line) {
        List<Sighting> sightings = reader.sightings();
        for (int i = 0; i < sightings.size(); i++) {
            Sighting sighting = sightings.get(i);
            if (sighting.isNew) {
                rows.outline(sighting, line, outline);
                outline.cornersIn(sighting.corners);
            }
        }
    }

    private boolean showedLabel() {
        return !reader.sightings().isEmpty();
    }
}
