package dev.assay.benchmarks.harness;

import dev.assay.adapters.pki.CsrWriter;
import dev.assay.adapters.pki.KeyPairs;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Pem;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the CSRs that benchmarks send. */
public final class Requests {
    private Requests() {}

    /** A PEM CSR with a new P-256 key for the DNS names, the first of which is also its Common Name. */
    public static String csr(String... names) {
        Bytes key = new KeyPairs().generate(KeyAlgorithm.EC_P256).privateKey();
        Subject subject = Subject.EMPTY.with(SubjectField.COMMON_NAME, names[0]);
        Bytes der = CsrWriter.write(subject, Stream.of(names).map(San::dns).toList(), Usages.NONE, key, null);
        return Pem.encode("CERTIFICATE REQUEST", der.toArray());
    }

    /** That many CSRs below example.com, each with a key and a name of its own, in no order. */
    public static List<String> distinct(int count) {
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(i -> csr("h" + Integer.toHexString(i * 0x9E3779B1) + ".example.com"))
                .toList();
    }
}
