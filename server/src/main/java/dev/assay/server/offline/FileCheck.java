package dev.assay.server.offline;

import dev.assay.adapters.pki.Chains;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.decision.Circumstances;
import dev.assay.domain.decision.DecisionEngine;
import dev.assay.domain.decision.Evaluation;
import dev.assay.domain.decision.History;
import dev.assay.domain.decision.Issuers;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.server.cli.PkiFiles;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides on one saved CSR or certificate as a server would, but with no requester, grants or past. */
final class FileCheck {
    private final SavedPki pki = new SavedPki();
    private final DecisionEngine engine;
    private final OrderOptions options;
    private final Circumstances circumstances;
    private final History history;

    /** With {@code renewed}, every file is taken to renew the certificate in that one. */
    FileCheck(DecisionEngine engine, OrderOptions options, @Nullable Path renewed, Instant now) {
        this.engine = engine;
        this.options = options;
        this.circumstances =
                new Circumstances(now, "check", Grants.ALL, Set.of(), Issuers.assuming(options.certificateAuthority()));
        this.history = renewed == null
                ? History.NONE
                : History.renewing(
                        PkiFiles.readFileOrInput(renewed, this::leaf).validity().notAfter());
    }

    /** Throws an {@link InvalidInputException} that names the file when it cannot be read. */
    Evaluation decide(Path file) {
        return PkiFiles.readFileOrInput(
                file,
                saved -> pki.holdsCertificates(saved)
                        ? recheck(leaf(saved))
                        : engine.decide(pki.readCsr(saved), options, circumstances, history));
    }

    /** A certificate shows its own days and digest, so the options for those do not count. */
    private Evaluation recheck(ParsedCertificate certificate) {
        boolean logged = options.certificateTransparency() || pki.hasTimestamps(certificate);
        OrderOptions known = new OrderOptions(null, options.certificateAuthority(), null, logged);
        return engine.recheck(certificate, known, circumstances, history);
    }

    /** The one certificate that has issued none of the others: a chain stands for its leaf, in whatever order. */
    private ParsedCertificate leaf(byte[] saved) {
        List<ParsedCertificate> leaves = Chains.leaves(pki.readCertificates(saved));
        if (leaves.size() != 1) {
            throw new InvalidInputException(
                    "this holds certificates that are not one chain; give each in a file of its own");
        }
        return leaves.get(0);
    }
}
