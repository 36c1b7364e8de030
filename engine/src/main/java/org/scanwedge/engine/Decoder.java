package org.scanwedge.engine;

import java.util.Objects;
import org.scanwedge.engine.effort.Mode;
import org.scanwedge.engine.pipeline.Pipeline;

/**
 * Turns scans into messages. A scan is the widths of alternating light and dark elements, light first, in timer counts
 * of any unit; a first count of 0 means that it starts in a bar.
 *
 * <p>A decoder is for one thread at a time and has no clock: times are the caller's, in milliseconds from any origin. It
 * keeps no reference to an array that it is given. After construction, only a change of settings allocates, and a frame
 * that is larger than any before.
 */
public final class Decoder {
    /** The most counts in one scan. The rest of a longer scan is skipped, with a warning. */
    public static final int MAX_COUNTS = Pipeline.MAX_COUNTS;

    /** The most samples in one line. A longer line is skipped, with a warning. */
    public static final int MAX_SAMPLES = Pipeline.MAX_SAMPLES;

    /** The most pixels on a side of a frame or picture. A larger one is skipped, with a warning. */
    public static final int MAX_SIDE = Pipeline.MAX_SIDE;

    private final Pipeline pipeline;
    private final int[] oneCount = new int[1];

    /**
     * Makes a decoder that confirms, stitches, suppresses repeats, appends and obeys programming labels.
     *
     * @param settings the settings to begin with
     * @param listener hears the messages
     */
    public Decoder(Settings settings, DecodeListener listener) {
        this(settings, listener, Mode.SCANNER);
    }

    private Decoder(Settings settings, DecodeListener listener, Mode mode) {
        pipeline = new Pipeline(settings, Objects.requireNonNull(listener, "listener"), mode);
    }

    /**
     * {@return a decoder that reports what every scan yields alone} It does not confirm, stitch, suppress repeats, append
     * or obey programming labels. It is for measuring: some of what it reports from poor scans is wrong.
     *
     * @param settings the settings
     * @param listener hears the messages
     */
    public static Decoder eachScan(Settings settings, DecodeListener listener) {
        return new Decoder(settings, listener, Mode.EACH_SCAN);
    }

    /**
     * Decodes one whole scan.
     *
     * @param timeMs when it began
     * @param counts its widths
     */
    public void scan(long timeMs, int... counts) {
        pipeline.beginScan(timeMs);
        pipeline.add(counts, 0, counts.length);
        pipeline.endScan();
    }

    /**
     * Starts a scan, abandoning one in progress.
     *
     * @param timeMs when it began
     */
    public void beginScan(long timeMs) {
        pipeline.beginScan(timeMs);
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
        pipeline.add(counts, offset, length);
        pipeline.catchUp();
    }

    /** Ends the scan in progress, if there is one. */
    public void endScan() {
        pipeline.endScan();
    }

    /** Drops the rest of the scan in progress, as when counts were lost. What it has already yielded stands. */
    public void abandonScan() {
        pipeline.abandonScan();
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
        pipeline.scanSamples(timeMs, samples, offset, length);
    }

    /**
     * Decodes one frame of a video, with bounded work. Evidence carries over to the next frame, and the same data is sent
     * once while it stays in view. The frame's border is no quiet zone.
     *
     * @param timeMs when it was taken
     * @param grey holds the pixels, light high, as unsigned bytes
     * @param offset the index of the top left pixel
     * @param width the pixels in a row
     * @param height the rows
     * @param stride how far apart the rows begin; at least {@code width}
     */
    public void scanFrame(long timeMs, byte[] grey, int offset, int width, int height, int stride) {
        checkFrame(grey, offset, width, height, stride);
        pipeline.scanFrame(timeMs, grey, offset, width, height, stride);
    }

    /**
     * Decodes a still picture, thoroughly. Every label is sent before this returns, each copy too, from the top down and
     * then from the left. A symbol may touch the border.
     *
     * @param timeMs when it was taken
     * @param grey holds the pixels, light high, as unsigned bytes
     * @param offset the index of the top left pixel
     * @param width the pixels in a row
     * @param height the rows
     * @param stride how far apart the rows begin; at least {@code width}
     * @return how many labels it found, whether or not the settings let them be sent
     */
    public int scanPicture(long timeMs, byte[] grey, int offset, int width, int height, int stride) {
        checkFrame(grey, offset, width, height, stride);
        return pipeline.scanPicture(timeMs, grey, offset, width, height, stride);
    }

    /**
     * Decodes another rendering of the last picture, such as its red channel, under the same number and time.
     *
     * @param grey holds the pixels, light high, as unsigned bytes
     * @param offset the index of the top left pixel
     * @param width the pixels in a row
     * @param height the rows
     * @param stride how far apart the rows begin; at least {@code width}
     * @return how many labels it found
     */
    public int rescanPicture(byte[] grey, int offset, int width, int height, int stride) {
        checkFrame(grey, offset, width, height, stride);
        return pipeline.rescanPicture(grey, offset, width, height, stride);
    }

    private static void checkFrame(byte[] grey, int offset, int width, int height, int stride) {
        if (width < 0 || height < 0 || stride < width) {
            throw new IllegalArgumentException("a frame of " + width + " by " + height + " with a stride of " + stride);
        }
        Objects.checkFromIndexSize(offset, height == 0 ? 0 : (long) (height - 1) * stride + width, grey.length);
    }

    /**
     * Tells the time while no scans come, so that held data is dealt with on time.
     *
     * @param timeMs the time now
     */
    public void advanceTo(long timeMs) {
        pipeline.advanceTo(timeMs);
    }

    /**
     * Ignores every label but those that program, or ends that. A label that was read and waits for its
     * neighbour is sent first. A listener may call this, to have one label and no more.
     *
     * @param paused whether to ignore labels, as between the pulls of a trigger
     */
    public void setPaused(boolean paused) {
        pipeline.setPaused(paused);
    }

    /** Forgets what has been in view, so that a label is sent again at once, on fresh evidence. Held data stays. */
    public void forgetLabels() {
        pipeline.forgetLabels();
    }

    /**
     * Gives {@link DecodeListener#onNoRead} the text of {@code output.no-read}, unless that is empty. Held data is then
     * dropped with a warning, as the host will have moved on.
     */
    public void sendNoRead() {
        pipeline.sendNoRead();
    }

    /** Ends the input. Held data is dropped with a warning; all but the settings is then as after construction. */
    public void reset() {
        pipeline.reset();
    }

    /** {@return the settings in force, which a programming label may have changed} */
    public Settings settings() {
        return pipeline.settings();
    }

    /**
     * Changes the settings, from the next symbol on.
     *
     * @param settings the new settings
     */
    public void configure(Settings settings) {
        pipeline.configure(settings);
    }
}
