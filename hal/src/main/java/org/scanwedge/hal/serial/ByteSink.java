package org.scanwedge.hal.serial;

/** Takes bytes, from an array that is borrowed for the length of the call. */
@FunctionalInterface
public interface ByteSink {
    void write(byte[] bytes, int offset, int length);
}
