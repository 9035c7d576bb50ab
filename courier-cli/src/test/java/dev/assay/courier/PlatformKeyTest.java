package dev.assay.courier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.courier.state.PendingOrder;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PlatformKeyTest extends CourierFixture {
    @BeforeEach
    void letTheServerMakeTheKey() throws IOException {
        apiSettings = "wait_seconds: 0";
        configure("generate_keys_locally: false");
    }

    @Test
    void anOrderThatIsPendingAcrossRunsStillYieldsItsKey() throws IOException {
        server.holdOrders = true;
        courier();
        assertThat(home.resolve("web/key.pem")).doesNotExist();

        server.holdOrders = false;
        assertThat(courier().exit()).isZero();

        assertThat(server.orderRequests).singleElement().satisfies(body -> {
            assertThat(body.has("csr")).isFalse();
            assertThat(body.path("recipient_key").fieldNames()).toIterable().containsExactly("kty", "crv", "x", "y");
        });
        assertThat(home.resolve("web/" + PendingOrder.FILE)).doesNotExist();
        assertKeyMatchesCertificate();
    }

    @Test
    void aLostAnswerCostsNoSecondKey() throws IOException {
        server.mishaps.add(new StandInServer.Mishap(0, ""));

        assertThat(courier().exit()).isZero();

        assertThat(server.issued()).isOne();
        assertKeyMatchesCertificate();
    }

    @Test
    void eachOrderHasARecipientKeyOfItsOwn() {
        courier();
        courier("renew");

        assertThat(server.orderRequests)
                .extracting(body -> body.path("recipient_key").toString())
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void settingsThatNeedALocalKeyAreRefused() throws IOException {
        assertThat(courier("generate-keys").err()).contains("generate_keys_locally");
        configure("generate_keys_locally: false\nreuse_key: true");

        assertThat(courier().err()).contains("reuse_key", "generate_keys_locally");
        assertThat(server.requests).isEmpty();
    }

    private void assertKeyMatchesCertificate() throws IOException {
        assertThat(PrivateKeys.publicKeyOf(PrivateKeys.read(Files.readAllBytes(home.resolve("web/key.pem")))))
                .isEqualTo(new SavedPki()
                        .readCertificates(Files.readAllBytes(home.resolve("web/cert.pem")))
                        .get(0)
                        .content()
                        .key());
    }
}
