package dev.assay.ports.out.pki;

import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.request.Csr;
import dev.assay.domain.text.Bytes;
import java.util.List;

/** Reads CSRs and certificates in every form in which people save them. */
public interface PkiReader {

    /**
     * Reads one CSR and checks its signature; a wrong signature is reported in the result.
     *
     * @throws InvalidInputException when it is no CSR, or past a limit
     */
    Csr readCsr(byte[] saved);

    /**
     * Reads one or more certificates, in the order given.
     *
     * @throws InvalidInputException when there is none, or one is broken
     */
    List<ParsedCertificate> readCertificates(byte[] saved);

    /**
     * Reads exactly one DER certificate.
     *
     * @throws InvalidInputException when it is anything else
     */
    ParsedCertificate readCertificate(Bytes der);

    /** Whether the certificate carries timestamps from Certificate Transparency logs. They are not verified. */
    boolean hasTimestamps(ParsedCertificate certificate);

    /** Whether a DER certificate on record is one of Assay's precertificates. */
    boolean isPrecertificate(Bytes der);

    /**
     * Checks that each DER certificate is signed by the next.
     *
     * @throws InvalidInputException naming the first link that does not hold
     */
    void verifyChain(List<Bytes> chain);
}
