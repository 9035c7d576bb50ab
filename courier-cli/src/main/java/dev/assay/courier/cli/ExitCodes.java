package dev.assay.courier.cli;

import dev.assay.courier.host.Report;
import dev.assay.domain.text.InvalidInputException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The one place where a failure becomes a message and an exit code. */
final class ExitCodes {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int WRONG_INPUT = 2;

    private ExitCodes() {}

    static int of(Exception failure, String prefix, Report report) {
        report.notice(prefix + Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        return failure instanceof InvalidInputException ? WRONG_INPUT : FAILED;
    }

    static int ofUsage(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        command.getErr().printf("courier: %s%n", failure.getMessage());
        UnmatchedArgumentException.printSuggestions(failure, command.getErr());
        command.getErr().printf("See '%s --help'.%n", command.getCommandSpec().qualifiedName());
        return WRONG_INPUT;
    }
}
