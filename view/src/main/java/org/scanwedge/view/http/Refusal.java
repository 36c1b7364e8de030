package org.scanwedge.view.http;

/** A request that is not served. The message is for users. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    /** Takes one of HttpURLConnection's statuses. */
    public Refusal(int status, String cause) {
        super(cause, null, false, false);
        this.status = status;
    }

    int status() {
        return status;
    }
}
