package dev.assay.server.offline;

import static java.util.Objects.requireNonNull;

import dev.assay.adapters.yaml.text.CodePage;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.server.cli.ExitCodes;
import dev.assay.server.cli.StandardInput;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code assay names}. */
@Command(
        name = "names",
        description = {
            "Check whether DNS names, IP addresses and e-mail addresses may have a certificate. Needs no server.",
            "Exits 0 when all are accepted, and 1 when any is refused."
        },
        footer = {
            "",
            "Examples:",
            "  assay names www.example.com '*.example.com' ip:10.0.0.1",
            "  assay names --blocklist blocklist.yaml --format tsv --from hosts.txt"
        })
public final class NamesCommand implements Callable<Integer> {

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private NameOptions options = new NameOptions();

    @Option(names = "--exact", description = "Check each name as it stands: do not trim, fold or encode it.")
    private boolean exact;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), tsv or json; one line for each name.")
    private NameFormat format = NameFormat.TEXT;

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description = "Read names from a file, one a line. Blank and # lines are skipped.")
    private List<Path> files = new ArrayList<>();

    @Parameters(
            paramLabel = "NAME",
            description =
                    "A name, with dns:, ip: or email: in front if its form does not tell. - reads standard input.")
    private List<String> names = new ArrayList<>();

    private boolean anyChecked;
    private boolean anyRefused;

    @Override
    public Integer call() throws IOException {
        CommandSpec command = requireNonNull(spec);
        if (names.isEmpty() && files.isEmpty()) {
            throw new ParameterException(
                    command.commandLine(), "give names to check, --from FILE, or - for standard input");
        }
        names.forEach(NamesCommand::refuseUndecodable);
        PrintWriter out = command.commandLine().getOut();
        IdentifierAuthority authority = options.authority();
        Consumer<String> check = input -> {
            NameVerdict verdict = NameVerdict.of(input, exact, authority);
            anyChecked = true;
            anyRefused |= verdict.code() != null;
            out.write(format.line(verdict));
            out.write('\n');
        };
        for (String name : names) {
            if (name.equals(StandardInput.ARGUMENT)) {
                checkLines(Path.of(name), check, out);
            } else {
                check.accept(name);
            }
        }
        for (Path file : files) {
            checkLines(file, check, out);
        }
        if (!anyChecked) {
            command.commandLine().getErr().println("assay: the input holds no names");
        }
        if (out.checkError()) {
            throw new IOException("standard output cannot be written, so some results are missing");
        }
        return anyRefused ? ExitCodes.FAILED : ExitCodes.DONE;
    }

    private static void checkLines(Path file, Consumer<String> check, PrintWriter out) throws IOException {
        CodePage codePage = new CodePage();
        try (Reader text = StandardInput.openOr(file, Long.MAX_VALUE, codePage)) {
            // Asking for errors also flushes, so results keep pace with a slow pipe.
            new NameLines(StandardInput.nameOf(file), codePage, check).read(text, () -> !out.checkError());
        }
    }

    /** Java puts U+FFFD for argument bytes that the locale cannot decode; the result would be about another name. */
    private static void refuseUndecodable(String name) {
        if (name.indexOf(0xfffd) >= 0) {
            throw new InvalidInputException(Printable.quoted(name)
                    + " cannot be decoded in this locale; set LC_ALL=C.UTF-8, or give the name on standard input");
        }
    }
}
