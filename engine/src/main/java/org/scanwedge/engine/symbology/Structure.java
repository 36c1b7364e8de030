package org.scanwedge.engine.symbology;

/**
 * What stitching and confirming need to know of how a format's symbols are put together.
 *
 * @param isFixed whether every symbol has the same number of characters, so that a fragment knows its place
 * @param hasGuardCharacters whether a symbol begins and ends with characters that data cannot imitate
 * @param canBeCut whether a beam that leaves the symbol early may show what looks like a whole, shorter one
 * @param middlePlace the place after the guard that parts the symbol into halves, or -1 if it has no such guard
 */
public record Structure(boolean isFixed, boolean hasGuardCharacters, boolean canBeCut, int middlePlace) {}
