package org.scanwedge.benchmarks.speed;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The parameter that says what is switched on. */
@State(Scope.Thread)
public class Symbologies {
    @Param
    public Preset preset = Preset.DEFAULT;
}
