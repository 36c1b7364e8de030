package org.scanwedge.labels.diagnosis;

/** A reason, with its particulars and its remedy in a user's words. Both may quote a label's text, unescaped. */
public record Problem(Reason reason, String cause, String remedy) {}
