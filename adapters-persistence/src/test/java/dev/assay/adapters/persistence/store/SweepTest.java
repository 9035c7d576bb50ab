package dev.assay.adapters.persistence.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.domain.access.Party;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.CertificateAuthority;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.IssuerKey;
import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.in.authority.RevokeAuthority;
import dev.assay.ports.out.store.RevocationStore;
import dev.assay.ports.out.store.RevokedKeyStore;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");
    private static final Bytes BYTES = Bytes.of(new byte[1]);
    private static final AuditEvent EVENT = AuditEvent.of(NOW, Party.SERVER, "test", "", "");

    private Database database;
    private RevokedKeyStore keys;
    private RevocationStore revocations;

    @Test
    void allThatARevokedKeyIssuedIsRevokedEvenWhatIsStoredLate(@TempDir Path directory) {
        try (Database opened = Database.open(Database.h2Url(directory))) {
            database = opened;
            StoredRevisions revisions = new StoredRevisions(database);
            keys = new SqlRevokedKeyStore(database, revisions);
            revocations = new SqlRevocationStore(database, revisions);
            new SqlAuthorityStore(database, revisions)
                    .add(
                            new CertificateAuthority("ca", "ca", true, "key", NOW),
                            List.of(new IssuerKey("key", "CN=CA", List.of(BYTES), BYTES, NOW)),
                            EVENT);
            issue("key", 1000, 1450);
            issue("other", 2000, 2001);
            keys.revoke(List.of("key"), new Revocation(NOW, RevocationReason.SUPERSEDED), Set.of(), EVENT);

            assertThat(revokedBySweepAt(NOW)).isEqualTo(450);
            issue("key", 1, 2);
            assertThat(revokedBySweepAt(NOW.plusSeconds(300))).isEqualTo(451);
            assertThat(keys.dueSweeps(NOW.plusSeconds(86_400))).isEmpty();
        }
    }

    private int revokedBySweepAt(Instant time) {
        new RevokeAuthority(null, null, keys, revocations, Clock.fixed(time, ZoneOffset.UTC)).sweepDue();
        return revocations.revoked(List.of("key", "other"), null, NOW).size();
    }

    private void issue(String issuerId, int from, int to) {
        database.change(transaction -> IntStream.range(from, to)
                .mapToObj(number -> new IssuedCertificate(
                        Serial.of(BigInteger.valueOf(number)),
                        null,
                        Party.SERVER,
                        "ca",
                        issuerId,
                        "",
                        List.of(),
                        "ec-p256",
                        "print",
                        Validity.ofDays(NOW, 1),
                        BYTES,
                        null))
                .forEach(certificate ->
                        transaction.append(SqlCertificateStore.INSERT, SqlCertificateStore.row(certificate))));
    }
}
