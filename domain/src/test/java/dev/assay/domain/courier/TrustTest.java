package dev.assay.domain.courier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.Usages;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The addresses of real providers are only computed here, and never called. */
class TrustTest {
    private static final String TENANT = "11111111-2222-4333-8444-555555555555";
    private static final String SERVER = "https://ca.example.com";
    private static final Pins ROLE = Pins.NONE.with(Pin.ROLE_ARN, "arn:aws:iam::123456789012:role/Courier");

    @ParameterizedTest
    @CsvSource({
        "https://sts.windows.net/%s/, https://login.microsoftonline.com/%s",
        "https://login.microsoftonline.com/%s/v2.0, https://login.microsoftonline.com/%s/v2.0",
        "https://attacker.example.com/%s, https://login.microsoftonline.com/%s/v2.0"
    })
    void aTokenOnlyChoosesAmongItsTenantsDiscoveryDocuments(String claimed, String base) {
        FederatedTrust trust = FederatedTrust.of(
                AuthMethod.AZURE_JWT, Pins.NONE.with(Pin.TENANT, TENANT).with(Pin.OBJECT_ID, TENANT), SERVER);

        assertThat(trust.keys(claimed.replace("%s", TENANT)).orElseThrow().value())
                .isEqualTo(base.replace("%s", TENANT) + "/.well-known/openid-configuration");
    }

    @Test
    void awsDefaultsFollowTheWayOfVerifying() {
        AwsTrust bySts = (AwsTrust) FederatedTrust.of(AuthMethod.AWS_OIDC, ROLE.with(Pin.SUBJECT, "web"), SERVER);
        assertThat(bySts.sts()).hasToString("https://sts.us-east-1.amazonaws.com/");
        assertThat(bySts.audience()).isEqualTo("sts.amazonaws.com");
        assertThat(AwsTrust.stsOf("cn-north-1")).hasToString("https://sts.cn-north-1.amazonaws.com.cn/");

        AwsTrust byIssuer = (AwsTrust) FederatedTrust.of(
                AuthMethod.AWS_OIDC, ROLE.with(Pin.ISSUER, "https://a1.tokens.sts.global.api.aws"), SERVER);
        assertThat(byIssuer.subject()).isEqualTo(byIssuer.roleArn());
        assertThat(byIssuer.audience()).isEqualTo(SERVER);
    }

    @Test
    void clocksMayDifferByAMinute() {
        Instant start = Instant.EPOCH;
        Claims claims = new Claims(null, null, List.of("other", SERVER), start.plusSeconds(300), start, null, null);

        claims.requireFor(SERVER, start.minusSeconds(60));
        claims.requireFor(SERVER, start.plusSeconds(359));
        assertThatThrownBy(() -> claims.requireFor(SERVER, start.minusSeconds(61)))
                .hasMessageContaining("not valid before");
        assertThatThrownBy(() -> claims.requireFor(SERVER, start.plusSeconds(360)))
                .hasMessageContaining("expired");
    }

    @Test
    void aCertificateMustBeInDate() {
        SubjectKey key = new SubjectKey.Ed25519(Bytes.of(new byte[32]), Bytes.of(new byte[44]));
        Validity day = Validity.ofDays(Instant.EPOCH, 1);
        Csr content = new Csr(Subject.EMPTY, List.of(), key, Usages.NONE, Digest.SHA256, true, Csr.Extras.NONE);
        ParsedCertificate certificate = new ParsedCertificate(Serial.parse("01"), content, day, "", key.encoded());
        CertificateTrust trust = CertificateTrust.of(certificate, Instant.EPOCH);

        trust.check(certificate, day.notAfter());
        assertThatThrownBy(() -> trust.check(certificate, day.notAfter().plusSeconds(1)))
                .hasMessageContaining("expired");
        assertThatThrownBy(() -> trust.check(certificate, day.notBefore().minusSeconds(1)))
                .hasMessageContaining("not valid before");
    }
}
