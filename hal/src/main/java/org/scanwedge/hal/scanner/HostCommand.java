package org.scanwedge.hal.scanner;

/** What a host may ask of the scanner. An output hands these to a consumer that any thread may call, and never waits. */
public enum HostCommand {
    /** Begin an attempt. */
    START,
    /** End the attempt. */
    STOP,
    /** Sound the good-read signal. */
    BEEP,
    /** Sound the error signal. */
    ERROR_BEEP
}
