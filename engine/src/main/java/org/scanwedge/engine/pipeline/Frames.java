package org.scanwedge.engine.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.edges.Digitiser;
import org.scanwedge.engine.effort.Effort;
import org.scanwedge.engine.effort.Mode;
import org.scanwedge.engine.events.Events;
import org.scanwedge.engine.locating.Find;
import org.scanwedge.engine.locating.Finds;
import org.scanwedge.engine.locating.LaidLine;
import org.scanwedge.engine.locating.LineReader;
import org.scanwedge.engine.locating.PictureScanner;
import org.scanwedge.engine.locating.Row;
import org.scanwedge.engine.locating.Sighting;
import org.scanwedge.engine.locating.VideoScanner;
import org.scanwedge.engine.message.Turns;
import org.scanwedge.engine.presence.Label;
import org.scanwedge.engine.presence.Presence;
import org.scanwedge.engine.scan.Corners;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.scan.Place;

/**
 * Joins the scanners of frames to the stages that read a line. It stands between presence and the turns while a frame is
 * read. In video it passes all on. In a picture it passes nothing on, and presents the labels afterwards, in their order.
 */
final class Frames implements LineReader, Presence.Listener {
    /** More labels on one line are still read in video, but get no corners. */
    private static final int MOST_SIGHTINGS = 16;

    /** The labels after so many changes of the settings in one picture are presented as they were last found. */
    private static final int MOST_REREADS = 16;

    private final Line line;
    private final Effort effort;
    private final Supplier<Settings> settings;
    private final Predicate<LaidLine> reader;
    private final Router router;
    private final Presence presence;
    private final Turns turns;
    private final Events events;
    private final boolean eachScan;
    private final boolean measures;
    private final Sighting[] spare = new Sighting[MOST_SIGHTINGS];
    private final List<Sighting> sightings = new ArrayList<>(MOST_SIGHTINGS);
    private final Place place = new Place();
    private @Nullable VideoScanner video;
    private @Nullable PictureScanner pictures;
    private boolean gathering;
    private boolean seeksLowRows;

    /** {@code reader} takes a line through the stages, and returns whether it showed a symbol that is not confirmed. */
    Frames(
            Line line,
            Effort effort,
            Supplier<Settings> settings,
            Predicate<LaidLine> reader,
            Router router,
            Presence presence,
            Turns turns,
            Events events,
            Mode mode) {
        this.line = line;
        this.effort = effort;
        this.settings = settings;
        this.reader = reader;
        this.router = router;
        this.presence = presence;
        this.turns = turns;
        this.events = events;
        eachScan = mode == Mode.EACH_SCAN;
        measures = mode == Mode.SURVEY;
        Arrays.setAll(spare, i -> new Sighting());
    }

    void scanFrame(byte[] grey, int offset, int width, int height, int stride) {
        video = video == null ? new VideoScanner(line, effort, this) : video;
        presence.reportTo(this);
        try {
            video.scan(grey, offset, width, height, stride);
        } finally {
            presence.reportTo(turns);
        }
    }

    /** Nothing may be in view. Returns how many labels it found, or for each scan alone, whether any. */
    int scanPicture(byte[] grey, int offset, int width, int height, int stride) {
        pictures = pictures == null ? new PictureScanner(this, measures) : pictures;
        long arrivals = turns.arrivals();
        if (eachScan) {
            // The scanner hears of no label, and so lays all its lines.
            pictures.scan(grey, offset, width, height, stride);
        } else {
            presentAll(pictures, grey, offset, width, height, stride);
        }
        return (int) (turns.arrivals() - arrivals);
    }

    private Finds gather(PictureScanner scanner, byte[] grey, int offset, int width, int height, int stride) {
        gathering = true;
        presence.reportTo(this);
        try {
            return scanner.scan(grey, offset, width, height, stride);
        } finally {
            router.forget();
            presence.reportTo(turns);
            gathering = false;
        }
    }

    /** A label may change the settings. The picture is then read again, for the labels that come after it. */
    private void presentAll(PictureScanner scanner, byte[] grey, int offset, int width, int height, int stride) {
        Finds finds = gather(scanner, grey, offset, width, height, stride);
        int rereads = 0;
        int index = 0;
        while (index < finds.count()) {
            Settings before = settings.get();
            index = present(finds, index);
            if (!settings.get().equals(before) && rereads++ < MOST_REREADS) {
                finds.mark(index - 1);
                finds = gather(scanner, grey, offset, width, height, stride);
                index = finds.afterMark();
            }
        }
    }

    /** A label comes into view and leaves again by itself, or on one line with its neighbours. Returns the next one's index. */
    private int present(Finds finds, int first) {
        line.lay(0, first, false);
        int index = first;
        do {
            Find find = finds.get(index++);
            Label label = presence.confirm(find.symbol(), line.id(), find.placeIn(place), find.isReversed());
            Corners corners = turns.cornersOf(label);
            find.cornersIn(corners);
            events.located(find.symbol(), corners);
        } while (index < finds.count() && finds.get(index).follows());
        turns.flush();
        presence.clear();
        turns.forgetMessages();
        return index;
    }

    /** Takes every region of the next frame for a new one. */
    void forgetSites() {
        if (video != null) {
            video.forget();
        }
    }

    @Override
    public boolean read(LaidLine laid) {
        sightings.clear();
        if (eachScan) {
            turns.flush();
            presence.clear();
        }
        return reader.test(laid);
    }

    @Override
    public List<Sighting> sightings() {
        return sightings;
    }

    void seekLowRows(boolean sought) {
        seeksLowRows = sought;
    }

    @Override
    public boolean seeksLowRows() {
        return seeksLowRows;
    }

    @Override
    public @Nullable Row row() {
        return router.row();
    }

    @Override
    public boolean awaitsNeighbour() {
        return turns.isWaiting();
    }

    @Override
    public void forget() {
        router.forget();
    }

    @Override
    public boolean keepInView(int site) {
        return presence.seeAllAt(site);
    }

    @Override
    public void came(Label label) {
        if (gathering) {
            label.watch(Integer.MAX_VALUE, true);
        } else {
            turns.came(label);
        }
        sight(label, true);
    }

    @Override
    public void stays(Label label) {
        if (!gathering) {
            turns.stays(label);
        }
        if (label.isPlaced()) {
            sight(label, false);
        }
    }

    @Override
    public void left(Label label) {
        if (!gathering) {
            turns.left(label);
        }
    }

    private void sight(Label label, boolean isNew) {
        if (sightings.size() == MOST_SIGHTINGS) {
            return;
        }
        Sighting sighting = spare[sightings.size()];
        sightings.add(sighting);
        Place seen = label.isPlaced() ? label.place() : router.lastConfirming();
        sighting.symbol = label.symbol();
        sighting.isNew = isNew;
        sighting.mayPair = gathering && turns.mayPair(label.symbol());
        sighting.isWhole = label.isPlaced();
        sighting.start = (float) seen.start() / Digitiser.COUNTS_PER_SAMPLE;
        sighting.stop = (float) seen.stop() / Digitiser.COUNTS_PER_SAMPLE;
        sighting.module = (float) seen.module() / Digitiser.COUNTS_PER_SAMPLE;
        sighting.corners = turns.cornersOf(label);
    }
}
