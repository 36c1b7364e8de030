package org.scanwedge.engine.symbology;

/** Why a valid symbol gives no message. */
public enum Refusal {
    /** Its symbology is switched off. */
    SYMBOLOGY_OFF,
    /** Its symbology is one of several that share a switch, and the settings leave it out. */
    KIND,
    /** Its length is not among those that the settings allow. */
    LENGTH,
    /** The settings ask for the optional check character, and it is wrong. */
    CHECK_CHARACTER,
    /** It has no data, or function characters in an order that the standard forbids. */
    INVALID,
    /** It is a programming label, and programming is off. */
    PROGRAMMING_OFF
}
