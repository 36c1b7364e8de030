package org.scanwedge.recordings.capture;

import org.jspecify.annotations.Nullable;

/**
 * What a user says of a capture's signals.
 *
 * @param bars the name of the bar signal, or null to find it
 * @param sense the name of scan sense, {@code none}, or null to find it
 * @param darkGround whether the labels are light on dark, so that the level of their quiet zones is dark
 */
public record Channels(@Nullable String bars, @Nullable String sense, boolean darkGround) {}
