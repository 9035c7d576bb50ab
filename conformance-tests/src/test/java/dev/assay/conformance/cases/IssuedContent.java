package dev.assay.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.Usages;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.ASN1String;
import org.bouncycastle.asn1.x500.X500Name;

/** Reads a certificate with the JDK, which shares no code with the signer, and compares it with what was decided. */
final class IssuedContent {

    private static final String SANS = "2.5.29.17";
    private static final String NAME_CONSTRAINTS = "2.5.29.30";

    /** Key identifiers, key usage, SANs, basic and name constraints, purposes, and where revocation is published. */
    private static final List<String> EXTENSIONS = List.of(
            "2.5.29.14",
            "2.5.29.35",
            "2.5.29.15",
            SANS,
            "2.5.29.19",
            NAME_CONSTRAINTS,
            "2.5.29.37",
            "2.5.29.31",
            "1.3.6.1.5.5.7.1.1");

    private IssuedContent() {}

    static X509Certificate read(byte[] saved) throws CertificateException {
        return (X509Certificate)
                CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(saved));
    }

    static void assertIsExactly(CertificateRequest decided, X509Certificate issued, X509Certificate issuer)
            throws GeneralSecurityException, IOException {
        issued.verify(issuer.getPublicKey());
        assertThat(issued.getPublicKey().getEncoded())
                .isEqualTo(decided.key().encoded().toArray());
        assertThat(issued.getNonCriticalExtensionOIDs()).isSubsetOf(EXTENSIONS);
        assertThat(issued.getCriticalExtensionOIDs()).isSubsetOf(EXTENSIONS);
        assertThat(Digest.parse(issued.getSigAlgName().replaceFirst("with.*", "")))
                .isGreaterThanOrEqualTo(decided.digest())
                .isGreaterThanOrEqualTo(Digest.SHA256);
        assertNames(decided, issued);
        assertUsages(decided, issued);
        assertValidity(decided, issued, issuer);
    }

    private static void assertNames(CertificateRequest decided, X509Certificate issued) throws IOException {
        assertThat(Stream.of(X500Name.getInstance(
                                        issued.getSubjectX500Principal().getEncoded())
                                .getRDNs())
                        .flatMap(rdn -> Stream.of(rdn.getTypesAndValues()))
                        .map(part -> part.getType() + "=" + ((ASN1String) part.getValue()).getString()))
                .containsExactlyElementsOf(decided.subject().attributes().stream()
                        .map(part -> CaseCsrs.oidOf(part.field()) + "=" + part.value())
                        .toList());
        byte[] sans = issued.getExtensionValue(SANS);
        assertThat(sans == null ? null : ASN1OctetString.getInstance(sans).getOctets())
                .as("SANs %s", decided.sans())
                .isEqualTo(
                        decided.sans().isEmpty()
                                ? null
                                : CaseCsrs.sequence(decided.sans().stream().map(CaseCsrs::name))
                                        .getEncoded());
    }

    private static void assertUsages(CertificateRequest decided, X509Certificate issued) throws CertificateException {
        Usages usages = decided.usages();
        boolean[] bits = issued.getKeyUsage();
        assertThat(IntStream.range(0, bits.length).filter(bit -> bits[bit]).mapToObj(CaseCsrs.KEY_USAGES::get))
                .containsExactlyInAnyOrderElementsOf(
                        usages.key().stream().map(String::valueOf).toList());
        assertThat(issued.getExtendedKeyUsage())
                .containsExactlyInAnyOrderElementsOf(usages.extended().stream()
                        .map(usage -> CaseCsrs.PURPOSES.get(usage.toString()))
                        .toList());
        assertThat(issued.getBasicConstraints()).as("path length").isEqualTo(usages.ca() ? 0 : -1);
        assertThat(issued.getCriticalExtensionOIDs().contains(NAME_CONSTRAINTS))
                .as("has name constraints")
                .isEqualTo(decided.nameConstraints() != null);
    }

    private static void assertValidity(CertificateRequest decided, X509Certificate issued, X509Certificate issuer) {
        Instant start = issued.getNotBefore().toInstant();
        Instant whole = start.plus(Duration.ofDays(decided.validityDays())).minusSeconds(1);
        assertThat(start).isBefore(Instant.now().minusSeconds(59));
        assertThat(issued.getNotAfter().toInstant())
                .isEqualTo(Collections.min(List.of(whole, issuer.getNotAfter().toInstant())));
    }
}
