package dev.assay.adapters.pki;

import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.request.Csr;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.out.pki.PkiReader;
import java.util.List;

/** Reads CSRs and certificates as PEM, bare base64 or DER, in any text encoding and with text around them. */
public final class SavedPki implements PkiReader {
    public static final int MAX_CSR_BYTES = 256 << 10;

    /** The most that a file of certificates or keys may hold. */
    public static final int MAX_FILE_BYTES = SavedFile.MAX_BYTES;

    @Override
    public Csr readCsr(byte[] saved) {
        SavedFile.Block csr = onlyCsr(saved);
        return Der.reading("the CSR", () -> CsrReader.read(csr.der().get()));
    }

    /** The DER of the one CSR in the file, with nothing else that the file holds. */
    public Bytes csrDer(byte[] saved) {
        readCsr(saved);
        return Bytes.of(onlyCsr(saved).der().get());
    }

    private static SavedFile.Block onlyCsr(byte[] saved) {
        if (saved.length > MAX_CSR_BYTES) {
            throw new InvalidInputException("the CSR is larger than the limit of 256 KiB");
        }
        List<SavedFile.Block> blocks = SavedFile.blocks(saved);
        if (!SavedFile.only(SavedFile.Kind.PRIVATE_KEY, blocks).isEmpty()) {
            throw new InvalidInputException("this holds a private key, which must stay secret; give only the CSR,"
                    + " which starts with BEGIN CERTIFICATE REQUEST");
        }
        List<SavedFile.Block> csrs = SavedFile.only(SavedFile.Kind.CSR, blocks);
        if (csrs.isEmpty()) {
            throw SavedFile.lacks("a CSR", saved, blocks);
        }
        if (csrs.size() > 1) {
            throw new InvalidInputException("this holds %d CSRs; give one at a time".formatted(csrs.size()));
        }
        return csrs.get(0);
    }

    @Override
    public List<ParsedCertificate> readCertificates(byte[] saved) {
        return X509.readAll(saved).stream().map(X509::parsed).toList();
    }

    @Override
    public ParsedCertificate readCertificate(Bytes der) {
        return X509.of(der).parsed();
    }

    @Override
    public boolean isPrecertificate(Bytes der) {
        return Timestamps.isPoisoned(Der.elements(der.toArray()).get(0));
    }

    @Override
    public void verifyChain(List<Bytes> chain) {
        Chains.verify(chain);
    }

    @Override
    public boolean hasTimestamps(ParsedCertificate certificate) {
        return X509.of(certificate.der()).hasTimestamps();
    }

    /** Whether the file is one for {@link #readCertificates}: it holds a certificate, and no CSR. */
    public boolean holdsCertificates(byte[] saved) {
        try {
            List<SavedFile.Block> blocks = SavedFile.blocks(saved);
            return SavedFile.only(SavedFile.Kind.CSR, blocks).isEmpty()
                    && !SavedFile.only(SavedFile.Kind.CERTIFICATE, blocks).isEmpty();
        } catch (InvalidInputException unreadable) {
            return false;
        }
    }
}
