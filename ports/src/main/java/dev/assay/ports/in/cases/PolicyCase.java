package dev.assay.ports.in.cases;

import dev.assay.domain.text.Printable;
import java.util.List;

/**
 * One test case.
 *
 * @param proves the requirement that it stands for; may be empty
 * @param history the certificates that the same requester got earlier
 */
public record PolicyCase(
        String name,
        String proves,
        String file,
        int line,
        Setting setting,
        Question question,
        List<EarlierCertificate> history,
        Expectation expected) {

    public PolicyCase {
        history = List.copyOf(history);
    }

    @Override
    public String toString() {
        return Printable.of(file + ":" + line + ": " + name);
    }
}
