package org.scanwedge.benchmarks.campaign;

import java.util.List;
import java.util.stream.Stream;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.simulator.encoding.Encoders;
import org.scanwedge.simulator.optics.Scan;

/**
 * One simulated pass and what is truly printed under it.
 *
 * @param allowed what may be sent too, and is neither right nor wrong
 * @param shots the frames of a video, which has no scans
 * @param turns how many scenes follow each other, each for an equal share of the scans
 * @param misprints other valid symbols that a flaw has made of the labels, by the reference algorithm
 * @param undecidable whether the geometry leaves the scans without the evidence to tell a cut label from a whole one
 */
record Trial(
        Settings settings,
        List<Text> printed,
        List<Text> allowed,
        List<Scan> scans,
        List<Shot> shots,
        int turns,
        List<Text> misprints,
        boolean undecidable) {

    Trial(
            Settings settings,
            List<Text> printed,
            List<Text> allowed,
            List<Scan> scans,
            int turns,
            List<Text> misprints,
            boolean undecidable) {
        this(settings, printed, allowed, scans, List.of(), turns, misprints, undecidable);
    }

    /** The same pass, with the scanner set to the length of the first label, an ITF or MSI. */
    Trial withFixedLength() {
        String length = String.valueOf(printed.get(0).data().length());
        String key = Encoders.of(printed.get(0).symbology()).setting("lengths");
        return new Trial(settings.with(key, length), printed, allowed, scans, shots, turns, misprints, false);
    }

    Trial withMisprintsAllowed() {
        List<Text> more = Stream.concat(allowed.stream(), misprints.stream()).toList();
        return new Trial(settings, printed, more, scans, shots, turns, List.of(), undecidable);
    }

    List<Text> wrongAmong(List<Text> sent) {
        return sent.stream()
                .filter(text -> !printed.contains(text) && !allowed.contains(text))
                .toList();
    }

    /** Whether some of what was sent is wrong, and the reference algorithm decodes all of that from these same scans. */
    boolean misleadsReference(List<Text> sent) {
        List<Text> wrong = wrongAmong(sent);
        return !wrong.isEmpty() && wrong.stream().allMatch(text -> ReferenceAlgorithm.decodes(text, scans));
    }

    Trial withScans(List<Scan> changed) {
        return new Trial(settings, printed, allowed, changed, shots, turns, misprints, undecidable);
    }

    Trial withShots(List<Shot> video) {
        return new Trial(settings, printed, allowed, scans, video, turns, misprints, undecidable);
    }

    /** When the last scan or frame is taken. */
    long endMs() {
        return shots.isEmpty() ? scans.get(scans.size() - 1).timeMs() : shots.get(shots.size() - 1).timeMs;
    }

    Trial undecidableIf(boolean changed) {
        return new Trial(settings, printed, allowed, scans, shots, turns, misprints, changed);
    }

    void sendTo(ScanConsumer consumer) {
        scans.forEach(scan -> scan.sendTo(consumer));
        shots.forEach(shot -> shot.sendTo(consumer));
    }
}
