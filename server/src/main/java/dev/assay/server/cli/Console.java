package dev.assay.server.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command's two streams. Results go to {@link #out()}, everything else to {@link #err()}. */
@Command
public class Console {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    public PrintWriter out() {
        return requireNonNull(command).commandLine().getOut();
    }

    public PrintWriter err() {
        return requireNonNull(command).commandLine().getErr();
    }
}
