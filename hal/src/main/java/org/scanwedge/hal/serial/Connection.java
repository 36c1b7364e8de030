package org.scanwedge.hal.serial;

import java.io.IOException;

/** An open way to a board: a serial port, or a pipe that stands for one. */
interface Connection extends AutoCloseable {
    /** From {@link #read}: the device is gone, and may come back. */
    int LOST = -1;

    /** From {@link #read}: nothing will ever come again. */
    int ENDED = -2;

    /** Opens a connection, anew after each loss. */
    @FunctionalInterface
    interface Opener {
        /** The exception's message names the cause and the remedy. */
        Connection open() throws IOException;
    }

    /** Reads what has come, waiting one tick of the reading clock at most: the number of bytes, or a constant above. */
    int read(byte[] buffer);

    /** Writes all the bytes, waiting for room as long as it takes; false if the device is gone. */
    boolean write(byte[] bytes, int offset, int length);

    /** {@return whether this is a serial line, which has a baud rate} */
    boolean isSerial();

    @Override
    void close();
}
