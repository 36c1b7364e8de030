package org.scanwedge.hal.device;

/** Threads that may be stuck in a device, and so must not keep the JVM alive. */
public final class Daemon {
    private Daemon() {}

    public static Thread start(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Waits for a thread to end, for so long at most. */
    public static void join(Thread thread, int patienceMs) {
        try {
            thread.join(patienceMs);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
