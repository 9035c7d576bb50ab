package dev.assay.benchmarks.policy;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.domain.request.Csr;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Provider;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import org.bouncycastle.asn1.pkcs.CertificationRequest;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Reading the CSR of {@link DecisionBenchmark}, and the part of that which is its signature check. */
@State(Scope.Benchmark)
public class CsrBenchmark {
    private static final Provider FASTEST = AmazonCorrettoCryptoProvider.INSTANCE;

    private final SavedPki reader = new SavedPki();
    private final byte[] pem = DecisionBenchmark.CSR.getBytes(UTF_8);
    private final byte[] publicKey;
    private final byte[] signed;
    private final byte[] signature;

    public CsrBenchmark() {
        CertificationRequest request =
                CertificationRequest.getInstance(reader.csrDer(pem).toArray());
        try {
            publicKey = request.getCertificationRequestInfo()
                    .getSubjectPublicKeyInfo()
                    .getEncoded();
            signed = request.getCertificationRequestInfo().getEncoded();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        signature = request.getSignature().getOctets();
    }

    @Benchmark
    public Csr read() {
        return reader.readCsr(pem);
    }

    @Benchmark
    public Signature verify() throws GeneralSecurityException {
        PublicKey key = KeyFactory.getInstance("EC", FASTEST).generatePublic(new X509EncodedKeySpec(publicKey));
        Signature check = Signature.getInstance("SHA256withECDSA", FASTEST);
        check.initVerify(key);
        check.update(signed);
        if (!check.verify(signature)) {
            throw new IllegalStateException("the signature should verify");
        }
        return check;
    }
}
