package org.scanwedge.labels.diagnosis;

import org.jspecify.annotations.Nullable;
import org.scanwedge.labels.survey.Sighting;

/**
 * A sighting under the settings of its moment.
 *
 * @param meaning what it says, if it is a valid symbol
 * @param decoded whether the decoder read it from this scan alone
 */
record Observation(Sighting sighting, Rules rules, Rules.@Nullable Meaning meaning, boolean decoded) {
    long scan() {
        return sighting.scan();
    }
}
