package org.scanwedge.view.optics;

/** What one scan shows of a label, or of bars that may be one. */
record Target(Outline outline, Optics optics) {
    /** Whether a symbol was made out. */
    boolean isMeasured() {
        return Double.isFinite(optics.module());
    }

    /** The least is the best: one that reads, or else one that is measured. */
    int rank() {
        return outline.reads() ? 0 : isMeasured() ? 1 : 2;
    }
}
