package org.scanwedge.hal.serial;

import java.io.IOException;

/** The path names something other than a serial port, so waiting for it is pointless. */
final class NotAPortException extends IOException {
    private static final long serialVersionUID = 1L;

    NotAPortException(String device) {
        super(
                device
                        + " is not a serial port or a pipe; 'scanwedge ports' lists them, and 'scanwedge replay' decodes files");
    }
}
