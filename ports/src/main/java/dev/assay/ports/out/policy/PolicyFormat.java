package dev.assay.ports.out.policy;

import dev.assay.domain.policy.Policy;
import java.util.List;

/** Reads and writes policies as people keep them in files. */
public interface PolicyFormat {

    /**
     * Reads YAML or JSON in any common encoding: one policy, a list, or several documents.
     *
     * @param sourceName what errors call the text
     * @throws dev.assay.domain.text.InvalidInputException naming the line, at the first fault
     */
    List<Policy> read(String sourceName, byte[] saved);

    /** Canonical YAML, which reads back as an equal policy. */
    String write(Policy policy);

    /** The same as one JSON object. */
    String writeJson(Policy policy);
}
