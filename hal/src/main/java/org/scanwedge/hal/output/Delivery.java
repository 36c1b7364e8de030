package org.scanwedge.hal.output;

/** What an output made of a message, from best to worst. */
public enum Delivery {
    /** It is on its way to a host that is listening. */
    SENT,
    /** It waits in memory for its host, and has been logged with its data. */
    WAITING,
    /** It will not be sent, and has been logged with the cause and its data. */
    REFUSED;

    public Delivery worseOf(Delivery other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
