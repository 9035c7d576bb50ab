package dev.assay.ports.in.cases;

import java.util.List;

/** Reads cases that came over the network, and so may name no file. */
public interface PastedCases {

    /**
     * Reads the text of a file of cases.
     *
     * @throws dev.assay.domain.text.InvalidInputException naming the line, at the first fault
     */
    List<PolicyCase> read(String sourceName, String text);
}
