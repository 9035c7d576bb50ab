package dev.assay.conformance.acme;

import static dev.assay.conformance.acme.AcmeUser.problem;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.store.SqlAcmeOrderStore;
import dev.assay.conformance.support.Engine;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.LocalDns;
import dev.assay.domain.challenge.ChallengeType;
import dev.assay.domain.text.Sha256;
import dev.assay.ports.out.acme.AcmeOrderStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a server that stops leaves for the next, and what is pruned. */
class RestartTest {
    private static final String NAME = "restart.example.com";

    @TempDir
    Path directory;

    private LiveServer start(LocalDns dns, boolean open) throws IOException {
        Files.writeString(directory.resolve("assay.yaml"), """
                public_url: https://ca.restart.example.com
                challenges: {resolvers: ["%s"], open_registration: %s}
                """.formatted(dns.address(), open));
        return LiveServer.start(directory);
    }

    private static UUID idOf(String url) {
        return UUID.fromString(url.substring(url.lastIndexOf('/') + 1));
    }

    @Test
    void ordersGoOnAndNoncesDoNot() throws IOException {
        SigningKey key = SigningKey.p256();
        AcmeUser user;
        AcmeUser challenged;
        AcmeUser open;
        String finalized;
        String validating;
        JsonNode valid;
        Map<String, String> used;
        try (LocalDns dns = LocalDns.start("example.com")) {
            try (LiveServer server = start(dns, true)) {
                user = AcmeUser.granted(server, NAME);
                open = AcmeUser.registered(server, null);
                challenged = AcmeUser.registered(server, AcmeUser.addAccount(server, "--allow", NAME));
                problem(open.newOrder("*.restart.example.com"), 400, "rejectedIdentifier");

                finalized = user.order(NAME);
                valid = user.finalizeOrder(finalized, key.csr(NAME)).expect(200);
                used = user.signed(finalized, null);
                user.send(finalized, used).expect(200);
                validating = challenged.order(NAME);
                String token = challenged
                        .read(challenged.authorization(validating))
                        .at("/challenges/0/token")
                        .asText();
                byte[] digest = Sha256.of((token + "." + challenged.key().thumbprint()).getBytes(UTF_8));
                dns.add("_acme-challenge." + NAME, "TXT", SigningKey.base64(digest));
            }
            leaveAsAKillWould(idOf(validating));

            try (LiveServer server = start(dns, false)) {
                Stream.of(user, challenged, open).forEach(client -> client.moveTo(server));

                problem(user.send(finalized, used), 400, "badNonce");
                assertThat(user.read(finalized)).isEqualTo(valid);
                await().until(() -> challenged.status(validating).equals("ready"));
                problem(open.newOrder(NAME), 401, "unauthorized");
            }
        }
        assertPrunedInTime(idOf(finalized));
    }

    /** With the spent nonces and the notes on orders lost, and a validation that was started a while ago and never ended. */
    private void leaveAsAKillWould(UUID validating) {
        try (Database database = Database.open(Engine.DEFAULT.url(directory))) {
            database.changeUnsynced(handle -> handle.execute("DELETE FROM acme_spent_nonce"));
            database.changeUnsynced(handle -> handle.execute("UPDATE acme_order SET placed_id = NULL"));
            Instant then = Instant.now().minusSeconds(60);
            new SqlAcmeOrderStore(database)
                    .update(validating, order -> order.with(0, each -> each.validating(ChallengeType.DNS_01, then)));
        }
    }

    private void assertPrunedInTime(UUID order) {
        try (Database database = Database.open(Engine.DEFAULT.url(directory))) {
            AcmeOrderStore orders = new SqlAcmeOrderStore(database);
            orders.prune(Instant.now().plus(Duration.ofDays(7)));
            assertThat(orders.find(order)).isPresent();
            orders.prune(Instant.now().plus(Duration.ofDays(8)));
            assertThat(orders.find(order)).isEmpty();
        }
    }
}
