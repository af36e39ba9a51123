package org.fuzzyconstruction.exam.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where results go. With --json, standard output holds one object, and all words go to standard error. */
final class Channels {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(names = "--json", description = "Prints the result as one JSON object.")
    boolean isJson;

    PrintWriter words() {
        return isJson ? err() : spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    void json(Object result) {
        if (isJson) {
            spec.commandLine().getOut().println(result);
        }
    }
}
