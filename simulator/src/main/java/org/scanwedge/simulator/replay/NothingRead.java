package org.scanwedge.simulator.replay;

import java.util.function.Supplier;
import org.scanwedge.recordings.Contents;

/** Words the one line that says why a file yielded no message. */
final class NothingRead {
    private NothingRead() {}

    /** {@code programmed} tells whether a programming label was obeyed; {@code ofDecoder} is asked if the file is not at fault. */
    static String why(Contents contents, boolean programmed, Supplier<String> ofDecoder) {
        if (programmed) {
            return "a programming label was obeyed, but is never sent; 'scanwedge inspect' shows what it sets";
        }
        if (contents.flaw().isPresent()) {
            return contents.flaw().get().text();
        }
        String noun = contents.unit().noun();
        return "nothing read in " + (contents.scans() == 1 ? "its one " + noun : contents.scans() + " " + noun + "s")
                + ofDecoder.get();
    }
}
