package org.scanwedge.hal.scans;

/** Passes scans to several consumers in turn. */
public final class ScanTee implements ScanConsumer {
    private ScanConsumer[] consumers;

    public ScanTee(ScanConsumer... consumers) {
        this.consumers = consumers.clone();
    }

    public void addFirst(ScanConsumer consumer) {
        ScanConsumer[] more = new ScanConsumer[consumers.length + 1];
        more[0] = consumer;
        System.arraycopy(consumers, 0, more, 1, consumers.length);
        consumers = more;
    }

    @Override
    public void begin(long timeMs) {
        for (ScanConsumer consumer : consumers) {
            consumer.begin(timeMs);
        }
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        for (ScanConsumer consumer : consumers) {
            consumer.counts(counts, offset, length);
        }
    }

    @Override
    public void end() {
        for (ScanConsumer consumer : consumers) {
            consumer.end();
        }
    }

    @Override
    public void abandon() {
        for (ScanConsumer consumer : consumers) {
            consumer.abandon();
        }
    }

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        for (ScanConsumer consumer : consumers) {
            consumer.samples(timeMs, samples, offset, length);
        }
    }

    @Override
    public void frame(long timeMs, byte[] grey, int offset, int width, int height, int stride) {
        for (ScanConsumer consumer : consumers) {
            consumer.frame(timeMs, grey, offset, width, height, stride);
        }
    }

    @Override
    public void picture(long timeMs, Picture picture) {
        for (ScanConsumer consumer : consumers) {
            consumer.picture(timeMs, picture);
        }
    }
}
