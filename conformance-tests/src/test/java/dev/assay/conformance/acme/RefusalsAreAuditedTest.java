package dev.assay.conformance.acme;

import static dev.assay.conformance.acme.AcmeUser.problem;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.conformance.support.LiveServer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a server of its own, since other tests use up the shared one's allowance of recorded failures. */
class RefusalsAreAuditedTest {

    @Test
    void aWrongBindingAWrongSignatureAndARefusedOrder(@TempDir Path directory) {
        try (LiveServer server = LiveServer.start(directory)) {
            ObjectNode account =
                    (ObjectNode) AcmeUser.addAccount(server, "--allow", "a.example.com", "--no-challenges");
            AcmeUser user = AcmeUser.registered(server, account);
            AcmeUser other = AcmeUser.granted(server, "b.example.com");

            problem(user.newOrder("c.example.com"), 400, "rejectedIdentifier");
            user.useKey(other.key());
            problem(user.newOrder("a.example.com"), 400, "malformed");
            problem(
                    new AcmeUser(server, SigningKey.p256())
                            .register(account.put("hmac_key", "A".repeat(43)), List.of()),
                    401,
                    "unauthorized");

            List<String> log =
                    server.assay("audit", "list").succeeded().out().lines().toList();
            assertThat(log)
                    .anyMatch(line -> line.matches(".*acme_order.refused.*not_granted.*c.example.com.*"))
                    .anyMatch(line -> line.matches(".*acme.refused.*is not a valid \\w+ signature.*"))
                    .anyMatch(line -> line.matches(".*acme.refused.*unauthorized.*"));
        }
    }
}
