package org.scanwedge.engine.reading;

import java.util.List;
import java.util.Map;
import org.scanwedge.engine.symbology.Codewords;
import org.scanwedge.engine.symbology.End;

/**
 * An immutable copy of a {@link Reading}.
 *
 * @param isValid whether it is whole, valid and likely enough to be taken at its word
 * @param isInverse whether the bars are light on a dark ground
 * @param blur the standard deviation of the spot, in X, if it was read from grey levels; else 0
 * @param legible for each character, whether it is sure and near its pattern
 * @param obstacles for each end, what kept it from being taken for the end of a symbol
 * @param edges where the edges lie, from start to stop, in counts
 * @param firstEdges for each character, which of the edges begins it
 */
public record Snapshot(
        Codewords symbol,
        boolean isValid,
        boolean isByReference,
        boolean isMended,
        boolean isInverse,
        double blur,
        double samplesPerModule,
        List<Boolean> legible,
        Map<End, Obstacle> obstacles,
        List<Long> edges,
        List<Integer> firstEdges) {}
