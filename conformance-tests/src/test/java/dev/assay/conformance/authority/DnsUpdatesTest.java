package dev.assay.conformance.authority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.adapters.http.challenge.Dns;
import dev.assay.adapters.http.outbound.upstream.DnsUpdates;
import dev.assay.conformance.support.LocalDns;
import dev.assay.domain.acme.ChallengeSettings;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.text.Secret;
import dev.assay.ports.out.peer.PeerException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DnsUpdatesTest {
    private static final String NAME = "_acme-challenge.example.com";

    private final LocalDns resolver = LocalDns.start("example.com");
    private final LocalDns primary = LocalDns.start("acme.example.net");
    private final DnsUpdates updates = new DnsUpdates(
            "127.0.0.1",
            primary.port(),
            LocalDns.TSIG_KEY_NAME,
            "hmac-sha256",
            new Secret(primary.tsigSecret()),
            new Dns(List.of(new ChallengeSettings.Resolver(IpAddress.parse("127.0.0.1"), resolver.port()))));

    @AfterEach
    void stop() {
        resolver.close();
        primary.close();
    }

    @Test
    void aRecordFollowsAliasesFromAZoneThatIsHeldElsewhere() {
        primary.refer(NAME);
        resolver.add(NAME, "CNAME", "first.acme.example.net.");
        primary.add("first.acme.example.net", "CNAME", "second.acme.example.net.");

        updates.add(NAME + ".", "proof");
        assertThat(primary.txt("second.acme.example.net")).containsExactly("proof");

        updates.remove(NAME + ".", "proof");
        assertThat(primary.txt("second.acme.example.net")).isEmpty();
    }

    @Test
    void aLoopOfAliasesFailsTheOrderButAResolversFailureDoesNot() {
        primary.add("loop.acme.example.net", "CNAME", "loop.acme.example.net.");
        primary.refer(NAME);
        resolver.fail(NAME);

        assertThatThrownBy(() -> updates.add("loop.acme.example.net.", "proof"))
                .hasMessageContaining("limit of 10")
                .matches(failure -> !((PeerException) failure).isTemporary());
        assertThatThrownBy(() -> updates.add(NAME + ".", "proof"))
                .hasMessageContaining("SERVFAIL")
                .matches(failure -> ((PeerException) failure).isTemporary());
    }
}
