package org.scanwedge.labels.diagnosis;

import org.jspecify.annotations.Nullable;

/**
 * A reason, with its particulars and its remedy in a user's words. Both may quote a label's text, unescaped.
 *
 * @param rule the decoder's evidence rule that was not met, such as {@code guards-confirmed}, if one is the cause
 */
public record Problem(
        Reason reason,
        String cause,
        String remedy,
        @Nullable String rule) {}
