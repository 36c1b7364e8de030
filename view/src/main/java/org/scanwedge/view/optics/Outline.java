package org.scanwedge.view.optics;

import java.util.List;

/**
 * Where a label lies in a scene.
 *
 * @param place in a frame, the x and y of four corners; in a line, where it begins and ends, in samples or counts
 * @param reads whether the scanner would read it from that scan
 */
public record Outline(List<Integer> place, boolean reads) {}
