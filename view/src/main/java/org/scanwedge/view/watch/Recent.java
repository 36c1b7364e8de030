package org.scanwedge.view.watch;

import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicLong;

/** The last few of some things. Any thread may add or look, and none waits for another. */
public final class Recent<T> {
    private final Deque<T> things = new ConcurrentLinkedDeque<>();
    private final AtomicLong added = new AtomicLong();
    private final int most;

    public Recent(int most) {
        this.most = most;
    }

    public void add(T thing) {
        things.addFirst(thing);
        if (added.incrementAndGet() > most) {
            things.pollLast();
        }
    }

    /** How many there have been. */
    public long added() {
        return added.get();
    }

    public List<T> newestFirst() {
        return List.copyOf(things);
    }
}
