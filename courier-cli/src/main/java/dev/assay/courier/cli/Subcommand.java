package dev.assay.courier.cli;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** A command under {@code courier}; it returns its exit code. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private @Nullable CourierCommand courier;

    final Invocation invocation() {
        return courier().invocation();
    }

    final CourierCommand courier() {
        return requireNonNull(courier);
    }
}
