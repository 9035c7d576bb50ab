package dev.assay.conformance.acme;

import static dev.assay.conformance.acme.AcmeUser.problem;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.assay.conformance.support.Api;
import dev.assay.domain.acme.Challenge;
import dev.assay.domain.challenge.ChallengeType;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import dev.assay.domain.text.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Challenges from end to end, mostly for clients that registered with no binding. */
class ChallengesTest {
    private final Stage stage = Stage.shared();
    private final AcmeUser user = AcmeUser.registered(stage.server(), null);
    private final SigningKey key = SigningKey.p256();

    private List<String> offered(String order) {
        return user.read(user.authorization(order)).path("challenges").findValuesAsText("type");
    }

    /** Publishes what the challenge asks for, answers it, and returns it once it has a result. */
    private static JsonNode answer(AcmeUser client, String order, String type, Consumer<String> publish) {
        JsonNode challenge = client.read(client.authorization(order))
                .path("challenges")
                .valueStream()
                .filter(each -> each.path("type").asText().equals(type))
                .findFirst()
                .orElseThrow();
        publish.accept(challenge.path("token").asText() + "." + client.key().thumbprint());
        String url = challenge.path("url").asText();
        Api.Answer answer = client.post(url, Map.of());
        assertThat(answer.response().headers().allValues("Link"))
                .contains("<" + client.authorization(order) + ">;rel=\"up\"");
        return await().atMost(Duration.ofSeconds(40))
                .pollDelay(Duration.ZERO)
                .until(
                        () -> client.read(url),
                        now -> !now.path("status").asText().equals("processing"));
    }

    private Consumer<String> txtAt(String name) {
        return keyAuthorization ->
                stage.dns().add(name, "TXT", SigningKey.base64(Sha256.of(keyAuthorization.getBytes(UTF_8))));
    }

    private String provedByDns(String name) {
        String order = user.order(name);
        answer(user, order, "dns-01", txtAt("_acme-challenge." + name.replace("*.", "")));
        assertThat(user.status(order)).isEqualTo("ready");
        return order;
    }

    @Test
    void aWildcardIsProvedInDnsThroughAnAlias() {
        String order = user.order("*.wild.example.com");
        JsonNode authorization = user.read(user.authorization(order));
        assertThat(authorization.at("/identifier/value").asText()).isEqualTo("wild.example.com");
        assertThat(authorization.path("wildcard").asBoolean()).isTrue();
        assertThat(offered(order)).containsExactly("dns-01");
        problem(
                user.post(authorization.at("/challenges/0/url").asText().replace("dns-01", "http-01"), Map.of()),
                400,
                "malformed");
        problem(user.finalizeOrder(order, key.csr("*.wild.example.com")), 403, "orderNotReady");
        stage.dns().add("_acme-challenge.wild.example.com", "CNAME", "delegated.example.com.");
        stage.dns().add("delegated.example.com", "TXT", "unrelated");

        assertThat(answer(user, order, "dns-01", txtAt("delegated.example.com")).has("validated"))
                .isTrue();

        user.finalizeOrder(order, key.csr("*.wild.example.com")).expect(200);
    }

    @Test
    void aFailedChallengeIsFinalAndSaysWhy() {
        String order = user.order("wrong.example.com");
        assertThat(offered(order)).containsExactlyInAnyOrder("http-01", "dns-01", "tls-alpn-01");

        JsonNode failed = answer(
                user,
                order,
                "dns-01",
                unused -> stage.dns().add("_acme-challenge.wrong.example.com", "TXT", "private-text"));
        JsonNode again = answer(user, order, "dns-01", txtAt("_acme-challenge.wrong.example.com"));

        assertThat(failed.at("/error/type").asText()).endsWith(":incorrectResponse");
        assertThat(again).isEqualTo(failed);
        assertThat(user.read(order).toString())
                .contains("\"invalid\"", "incorrectResponse")
                .doesNotContain("private-text");
        problem(user.finalizeOrder(order, key.csr("wrong.example.com")), 403, "orderNotReady");
    }

    @Test
    void anAddressIsProvedOverHttp() throws Exception {
        AcmeUser bound =
                AcmeUser.registered(stage.server(), AcmeUser.addAccount(stage.server(), "--allow", "127.0.0.1"));
        String order = bound.order("127.0.0.1");
        AtomicReference<String> body = new AtomicReference<>();
        HttpServer web =
                Stage.serve(stage.httpPort(), exchange -> Stage.text(body.get()).handle(exchange));
        try {
            assertThat(bound.read(bound.authorization(order)).path("challenges").findValuesAsText("type"))
                    .containsExactlyInAnyOrder("http-01", "tls-alpn-01");
            answer(bound, order, "http-01", body::set);
        } finally {
            web.stop(0);
        }

        assertThat(bound.download(
                                bound.finalizeOrder(order, key.csr("127.0.0.1")).expect(200))
                        .getSubjectAlternativeNames())
                .containsExactly(List.of(7, "127.0.0.1"));
    }

    @Test
    void anOpenAccountGetsNeitherTheServersNamesNorASpecialPurpose() {
        assertThat(problem(user.newOrder("127.0.0.1"), 400, "rejectedIdentifier")
                        .toString())
                .contains("this server itself");

        for (Usages usages : List.of(
                new Usages(Set.of(), Set.of(ExtendedKeyUsage.CODE_SIGNING), false),
                new Usages(Set.of(), Set.of(), true))) {
            Subject subject = Subject.EMPTY.with(SubjectField.COMMON_NAME, "purpose.example.com");
            String csr = key.csr(subject, List.of(San.dns("purpose.example.com")), usages);
            assertThat(problem(user.finalizeOrder(provedByDns("purpose.example.com"), csr), 403, "unauthorized")
                            .toString())
                    .contains("not_granted", "purpose:");
        }
    }

    @Test
    void theAllowListGrantsATypeUntilItIsWithdrawn() throws IOException {
        String name = "listed.example.com";
        String order = user.order(name);
        String id = user.kid().substring(user.kid().lastIndexOf('/') + 1);
        String record = new Challenge(ChallengeType.DNS_ACCOUNT_01, name, "", "", user.kid()).recordName();
        Supplier<String> health = () -> stage.server().admin().get("/healthz").body();

        Files.writeString(stage.allowList(), "{\"dns-account-01\": [\"" + id + "\"]}");
        await().until(() -> offered(order).contains("dns-account-01"));
        answer(user, order, "dns-account-01", txtAt(record));
        assertThat(user.status(order)).isEqualTo("ready");

        Files.writeString(stage.allowList(), "{\"tls-sni-01\": [\"" + id + "\"]}");
        await().until(() -> health.get().contains("allow_list"));
        assertThat(offered(user.order(name))).contains("dns-account-01").doesNotContain("tls-sni-01");

        Files.writeString(stage.allowList(), "{}");
        await().until(() -> !health.get().contains("allow_list"));
        assertThat(problem(user.finalizeOrder(order, key.csr(name)), 403, "unauthorized")
                        .toString())
                .contains("no longer enabled");
    }

    @Test
    void caaIsAskedAtFinalizeAndFailsClosed() {
        String name = "deep.host.caa.example.com";
        String order = provedByDns(name);

        stage.dns().add("caa.example.com", "CAA", "0 issue \"other.example.net\"");
        problem(user.finalizeOrder(order, key.csr(name)), 403, "caa");

        stage.dns()
                .add(
                        "host.caa.example.com",
                        "CAA",
                        "0 issue \"ca.example.net; validationmethods=dns-01; accounturi=" + user.kid() + "\"");
        user.finalizeOrder(order, key.csr(name)).expect(200);

        stage.dns().refer("referred.example.com");
        problem(user.finalizeOrder(provedByDns("referred.example.com"), key.csr("referred.example.com")), 400, "dns");

        stage.dns().fail("host.caa.example.com");
        problem(user.finalizeOrder(provedByDns(name), key.csr(name)), 400, "dns");
    }
}
