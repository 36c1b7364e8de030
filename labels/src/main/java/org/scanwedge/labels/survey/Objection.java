package org.scanwedge.labels.survey;

import org.scanwedge.engine.consensus.Rule;

/**
 * The first rule that a symbol did not meet.
 *
 * @param scans how many scans spoke for it, if the rule counts them
 * @param needed how many the rule asked for; 0 if it does not count scans
 */
public record Objection(Rule rule, int scans, int needed) {}
