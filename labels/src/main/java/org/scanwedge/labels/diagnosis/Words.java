package org.scanwedge.labels.diagnosis;

/** Small pieces of English. */
public final class Words {
    private Words() {}

    /** Such as "1 scan" or "2 scans". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
