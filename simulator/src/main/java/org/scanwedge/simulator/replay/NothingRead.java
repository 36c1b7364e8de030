package org.scanwedge.simulator.replay;

import org.scanwedge.engine.Settings;

/** Words the one line that says why a file yielded no message. */
final class NothingRead {
    private NothingRead() {}

    /** {@code programmed} tells whether a programming label was obeyed. */
    static String why(Contents contents, Settings settings, boolean programmed) {
        if (programmed) {
            return "a programming label was obeyed, but is never sent; 'scanwedge inspect' shows what it sets";
        }
        if (contents.flaw().isPresent()) {
            return contents.flaw().get();
        }
        if (contents.scans() == 1 && settings.get("scanner").equals("laser")) {
            return "nothing read in its one scan; if that is a wand's swipe, add --set scanner=wand";
        }
        String scans = contents.scans() == 1 ? "its one scan" : contents.scans() + " scans";
        return "nothing read in " + scans + "; 'scanwedge inspect' says why";
    }
}
