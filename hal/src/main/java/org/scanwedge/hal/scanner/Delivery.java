package org.scanwedge.hal.scanner;

/** What has become of a message. */
public enum Delivery {
    /** A host is taking it. */
    SENT,
    /** It is queued, and whether the host is there will be known in a moment. */
    QUEUED,
    /** It waits in memory for its host, and has been logged with its data. This is told once. */
    WAITING,
    /** It will not be sent, and has been logged with the cause and its data. */
    REFUSED
}
