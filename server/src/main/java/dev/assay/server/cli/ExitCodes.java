package dev.assay.server.cli;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The one place where a failure becomes a message and an exit code. */
public final class ExitCodes {
    /** Done, or allowed. */
    public static final int DONE = 0;

    /** Refused, or failed. */
    public static final int FAILED = 1;

    /** The command line or an input file is wrong. */
    public static final int WRONG_INPUT = 2;

    private ExitCodes() {}

    public static int of(Exception failure, CommandLine command) {
        command.getOut().flush();
        command.getErr().println("assay: " + Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        return failure instanceof InvalidInputException ? WRONG_INPUT : FAILED;
    }

    public static int outOfMemory(PrintWriter err) {
        err.println("assay: out of memory; raise -Xmx in JAVA_OPTS");
        return FAILED;
    }

    /** A command whose result was lost, as on a full disk, has not succeeded: a secret in it is never shown again. */
    public static int afterWriting(int exit, PrintWriter out, PrintWriter err) {
        if (exit != DONE || !out.checkError()) {
            return exit;
        }
        err.println("assay: the command was carried out, but its result could not be written to standard output");
        return FAILED;
    }

    private static String inPlainWords(ParameterException failure) {
        Set<String> commands = failure.getCommandLine().getSubcommands().keySet();
        if (failure instanceof UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()
                && !commands.isEmpty()) {
            return "unknown command "
                    + Printable.quoted(unmatched.getUnmatched().get(0));
        }
        String message = String.valueOf(failure.getMessage());
        return message.startsWith("Missing required subcommand")
                ? "name a command: " + String.join(", ", commands)
                : message;
    }

    public static int ofUsage(ParameterException failure, String[] args) {
        CommandLine command = failure.getCommandLine();
        command.getErr().println("assay: " + inPlainWords(failure));
        UnmatchedArgumentException.printSuggestions(failure, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return WRONG_INPUT;
    }
}
