package org.scanwedge.app;

import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Factor;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Gives a command one option for each factor of the print and beam model. */
final class FactorOptions {
    private CommandSpec command = CommandSpec.create();

    @Spec
    void declare(CommandSpec mixin) {
        command = mixin;
        ArgGroupSpec.Builder group = ArgGroupSpec.builder()
                .heading("%nPrint and beam (X is the narrow bar's width):%n")
                .validate(false);
        for (Factor factor : Factor.values()) {
            group.addArg(OptionSpec.builder("--" + factor.key())
                    .paramLabel("N")
                    .type(Double.class)
                    .description(factor.description())
                    .build());
        }
        command.addArgGroup(group.build());
    }

    Conditions conditions(boolean optical, boolean camera) {
        Conditions conditions = Conditions.GOOD;
        for (Factor factor : Factor.values()) {
            Double value = command.findOption(factor.key()).getValue();
            if (value != null) {
                Problems.require(camera || factor != Factor.DRIFT, "--drift is for --scanner camera");
                Problems.require(
                        optical || !factor.isOptical(), "--" + factor.key() + " is for --scanner sensor or camera");
                conditions = conditions.with(factor, value);
            }
        }
        return conditions;
    }
}
