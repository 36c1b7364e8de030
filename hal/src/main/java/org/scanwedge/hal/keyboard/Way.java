package org.scanwedge.hal.keyboard;

/** One way to type a character: a stroke, after a dead key unless that is {@link Stroke#NONE}. */
record Way(int character, int deadKey, int stroke) {
    /** {@return whether it needs a key that only Japanese and Brazilian keyboards have} */
    boolean needsRareKey() {
        return Stroke.keyCode(stroke) == Stroke.RO || Stroke.keyCode(stroke) == Stroke.YEN;
    }

    /** {@return whether it is a key alone or with Shift, on which systems seldom disagree} */
    boolean isPlain() {
        return deadKey == Stroke.NONE && !Stroke.has(stroke, Stroke.ALT_GR);
    }
}
