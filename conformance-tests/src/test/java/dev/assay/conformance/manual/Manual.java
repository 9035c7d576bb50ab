package dev.assay.conformance.manual;

import dev.assay.conformance.support.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** Takes the examples out of the manual, so that tests run them as they are printed. */
final class Manual {
    private Manual() {}

    /** The page's code blocks in that language, in order. */
    static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("^```" + language + "\n(.*?)^```$", Pattern.DOTALL | Pattern.MULTILINE)
                .matcher(Files.readString(Programs.CHECKOUT.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
