package org.scanwedge.engine;

import java.util.Objects;
import org.scanwedge.engine.consensus.Consensus;
import org.scanwedge.engine.deblur.Deblurrer;
import org.scanwedge.engine.edges.Digitiser;
import org.scanwedge.engine.edges.Levels;
import org.scanwedge.engine.edges.Rota;
import org.scanwedge.engine.finding.Scan;
import org.scanwedge.engine.finding.SymbolFinder;
import org.scanwedge.engine.message.MessageStage;
import org.scanwedge.engine.observing.DecodeObserver;
import org.scanwedge.engine.settings.Configuration;

/**
 * Turns scans into messages. A scan is the widths of alternating light and dark elements, light first, in timer counts
 * of any unit; a first count of 0 means that it starts in a bar.
 *
 * <p>A decoder is for one thread at a time and has no clock: times are the caller's, in milliseconds from any origin. It
 * keeps no reference to an array that it is given. After construction, only a change of settings allocates.
 */
public final class Decoder {
    /** The most counts in one scan. The rest of a longer scan is skipped, with a warning. */
    public static final int MAX_COUNTS = 32_768;

    /** The most samples in one line. A longer line is skipped, with a warning. */
    public static final int MAX_SAMPLES = 32_768;

    private static final String TOO_MANY_COUNTS = "a scan has more than " + MAX_COUNTS + " counts; the rest is skipped";
    private static final String TOO_MANY_SAMPLES = "a line has more than " + MAX_SAMPLES + " samples; it is skipped";

    private final DecodeListener listener;
    private final DecodeObserver observer;
    private final Scan scan = new Scan(Math.max(MAX_COUNTS, MAX_SAMPLES + 2));
    private final Levels levels = new Levels(MAX_SAMPLES);
    private final Digitiser digitiser = new Digitiser(levels);
    private final Rota rota;
    private final int[] oneCount = new int[1];
    private final SymbolFinder finder;
    private final Consensus consensus;
    private final MessageStage messages;
    private final Deblurrer deblurrer;
    private Configuration configuration;
    private boolean scanning;

    /**
     * Makes a decoder that confirms, stitches, suppresses repeats, appends and obeys programming labels.
     *
     * @param settings the settings to begin with
     * @param listener hears the messages
     */
    public Decoder(Settings settings, DecodeListener listener) {
        this(settings, listener, false);
    }

    private Decoder(Settings settings, DecodeListener listener, boolean eachScan) {
        this.listener = Objects.requireNonNull(listener, "listener");
        observer = DecodeObserver.of(listener);
        observer.onAttach(scan);
        configuration = new Configuration(settings);
        messages = new MessageStage(configuration, listener, eachScan, this::follow);
        consensus = new Consensus(configuration, messages, eachScan);
        finder = new SymbolFinder(scan, consensus);
        rota = new Rota(eachScan);
        deblurrer = new Deblurrer(levels, consensus.blurListener(), !eachScan);
        follow(configuration);
    }

    /**
     * {@return a decoder that reports what every scan yields alone} It does not confirm, stitch, suppress repeats, append
     * or obey programming labels. It is for measuring: some of what it reports from poor scans is wrong.
     *
     * @param settings the settings
     * @param listener hears the messages
     */
    public static Decoder eachScan(Settings settings, DecodeListener listener) {
        return new Decoder(settings, listener, true);
    }

    /**
     * Decodes one whole scan.
     *
     * @param timeMs when it began
     * @param counts its widths
     */
    public void scan(long timeMs, int... counts) {
        beginScan(timeMs);
        add(counts, 0, counts.length);
        endScan();
    }

    /**
     * Starts a scan, abandoning one in progress.
     *
     * @param timeMs when it began
     */
    public void beginScan(long timeMs) {
        consensus.beginScan(timeMs, false);
        messages.advanceTo(timeMs);
        finder.begin();
        scanning = true;
    }

    /**
     * Adds a count to the scan in progress, if there is one. A symbol is decoded when its trailing quiet zone arrives.
     *
     * @param count the next width; a negative one is taken as 0
     */
    public void push(int count) {
        oneCount[0] = count;
        push(oneCount, 0, 1);
    }

    /**
     * Adds counts to the scan in progress, if there is one. This is faster than one at a time.
     *
     * @param counts holds the next widths
     * @param offset the index of the first
     * @param length how many there are
     */
    public void push(int[] counts, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, counts.length);
        if (scanning) {
            add(counts, offset, length);
            finder.catchUp();
        }
    }

    private void add(int[] counts, int offset, int length) {
        int room = MAX_COUNTS - scan.elements();
        scan.add(counts, offset, Math.min(length, room));
        if (length > room) {
            finder.catchUp();
            abandonScan();
            listener.onWarning(TOO_MANY_COUNTS);
        }
    }

    /** Ends the scan in progress, if there is one. */
    public void endScan() {
        if (scanning) {
            finder.end(!consensus.isDwelling());
            consensus.pursue(finder);
            abandonScan();
        }
    }

    /** Drops the rest of the scan in progress, as when counts were lost. What it has already yielded stands. */
    public void abandonScan() {
        if (scanning) {
            observer.onEdges();
        }
        scanning = false;
        consensus.endScan(scan.elements());
    }

    /**
     * Decodes one line from a line sensor, as one scan.
     *
     * @param timeMs when it was taken
     * @param samples holds the light levels, light high, on any scale
     * @param offset the index of the first
     * @param length how many there are
     */
    public void scanSamples(long timeMs, int[] samples, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, samples.length);
        consensus.beginScan(timeMs, true);
        messages.advanceTo(timeMs);
        if (length > MAX_SAMPLES) {
            listener.onWarning(TOO_MANY_SAMPLES);
        } else {
            levels.load(samples, offset, length);
            readEdges();
            if (consensus.wantsGreyLevels()) {
                deblurrer.read();
            }
        }
        abandonScan();
    }

    private void readEdges() {
        for (int way = rota.first(); way >= 0; way = rota.next()) {
            finder.begin();
            int counts = digitiser.digitise(way);
            scan.add(digitiser.counts(), 0, counts);
            finder.end(true);
            consensus.pursue(finder);
            observer.onEdges();
            if (finder.foundWhole()) {
                rota.found(way);
                return;
            }
        }
    }

    /**
     * Tells the time while no scans come, so that held data is dealt with on time.
     *
     * @param timeMs the time now
     */
    public void advanceTo(long timeMs) {
        consensus.advanceTo(timeMs);
        messages.advanceTo(timeMs);
    }

    /**
     * Ignores every label but those that program, or ends that. A listener may call this, to have one label and no more.
     *
     * @param paused whether to ignore labels, as between the pulls of a trigger
     */
    public void setPaused(boolean paused) {
        messages.setPaused(paused);
    }

    /** Forgets what has been in view, so that a label is sent again at once, on fresh evidence. Held data stays. */
    public void forgetLabels() {
        consensus.forgetLabels();
    }

    /**
     * Gives {@link DecodeListener#onNoRead} the text of {@code output.no-read}, unless that is empty. Held data is then
     * dropped with a warning, as the host will have moved on.
     */
    public void sendNoRead() {
        messages.sendNoRead();
    }

    /** Ends the input. Held data is dropped with a warning; all but the settings is then as after construction. */
    public void reset() {
        scanning = false;
        finder.reset();
        rota.reset();
        deblurrer.reset();
        consensus.reset();
        messages.reset();
    }

    /** {@return the settings in force, which a programming label may have changed} */
    public Settings settings() {
        return configuration.settings();
    }

    /**
     * Changes the settings, from the next symbol on.
     *
     * @param settings the new settings
     */
    public void configure(Settings settings) {
        Configuration changed = new Configuration(settings);
        messages.configure(changed);
        follow(changed);
    }

    private void follow(Configuration changed) {
        configuration = changed;
        consensus.configure(changed);
        finder.configure(changed);
        deblurrer.configure(changed);
    }
}
