package dev.assay.adapters.http.portal.policy;

import dev.assay.domain.lint.Finding;
import dev.assay.ports.in.workbench.Replay;
import java.util.List;

/**
 * What saving a draft would do.
 *
 * @param fingerprint stands for the draft, so that only what was reviewed is saved
 */
public record Review(String fingerprint, List<String> diff, List<Finding> findings, Replay replay) {}
