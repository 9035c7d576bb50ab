package dev.assay.conformance.authentication;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.LiveBridge;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The real courier and the real server, with stand-ins for the identity providers. */
class FlowsTest {
    @TempDir
    static Path directory;

    private static Cloud cloud;
    private static SpireAgent agent;
    private static LiveServer server;
    private static LiveBridge bridge;

    @BeforeAll
    static void start() throws IOException {
        cloud = new Cloud(directory);
        agent = new SpireAgent(cloud, directory.resolve("agent.sock"));
        Path data = Files.createDirectory(directory.resolve("data"));
        Files.writeString(data.resolve("assay.yaml"), "aws_sts_url: " + cloud.url() + "/\n");
        server = LiveServer.start(data);
        bridge = LiveBridge.start(server);
    }

    @AfterAll
    static void stop() {
        bridge.close();
        server.close();
        agent.close();
        cloud.close();
    }

    @BeforeEach
    void reset() throws IOException {
        cloud.reset();
    }

    @ParameterizedTest
    @EnumSource
    void worksDirectlyAndThroughABridge(Flow flow) throws IOException {
        CourierHost host = on(flow);

        host.courier("check-api-auth").succeeded();
        host.set("api", "bridge", bridge.address()).courier("generate").succeeded();

        JsonNode order = server.admin()
                .get("/api/v1/orders?requester=courier:" + host.uuid())
                .expect(200)
                .at("/items/0");
        assertThat(order.path("status").asText()).isEqualTo("complete");
        assertThat(order.at("/bridge/name").asText()).isEqualTo(bridge.name());
        assertThat(cloud.stsCalls).hasValue(flow == Flow.AWS_BY_STS ? 2 : 0);
    }

    static Stream<Arguments> flawedFlows() {
        Set<Flaw> once = Set.of(Flaw.ALG_HMAC, Flaw.NO_EXPIRY, Flaw.NOT_YET_VALID);
        return Stream.of(Flow.values())
                .filter(Flow::federated)
                .flatMap(flow -> Stream.of(Flaw.values())
                        .filter(flaw -> flow == Flow.OIDC_VARIABLE || !once.contains(flaw))
                        .map(flaw -> Arguments.of(flow, flaw)));
    }

    @ParameterizedTest
    @MethodSource("flawedFlows")
    void aFlawedTokenIsRefusedForItsFlaw(Flow flow, Flaw flaw) throws IOException {
        cloud.flaw = flaw;
        CourierHost host = on(flow);

        Run run = host.courier("check-api-auth").exited(1);

        if (flow == Flow.SPIFFE_SOCKET
                && Set.of(Flaw.AUDIENCE, Flaw.EXPIRED, Flaw.ALG_NONE).contains(flaw)) {
            // The Workload API's client sees these itself.
            assertThat(run.err()).contains("gave no JWT-SVID");
            return;
        }
        boolean leftToSts = flow == Flow.AWS_BY_STS && (flaw == Flaw.ISSUER || flaw == Flaw.KEY);
        assertThat(run.err()).contains("HTTP 401");
        assertThat(host.lastFailure()).containsPattern(leftToSts ? "STS refused.*InvalidIdentityToken" : flaw.reason);
    }

    @Test
    void onlyVerifiedClaimsCount() throws IOException {
        CourierHost otherRole = on(Flow.AWS_BY_ISSUER).edit("role/Courier", "role/Admin");
        otherRole.courier("check-api-auth").exited(1);
        assertThat(otherRole.lastFailure()).contains("wrong role_arn");

        assertThat(failureAfterUpdate(Flow.AWS_BY_STS, "--provider", Cloud.PROVIDER + ".other"))
                .contains("wrong provider");
        assertThat(failureAfterUpdate(Flow.AZURE_MACHINE, "--tenant", UUID.randomUUID()))
                .contains("wrong issuer");
        assertThat(failureAfterUpdate(
                        Flow.AZURE_MACHINE,
                        "--tenant",
                        UUID.randomUUID(),
                        "--issuer",
                        "https://sts.windows.net/" + Signer.TENANT + "/"))
                .contains("wrong tenant");
        assertThat(failureAfterUpdate(Flow.SPIFFE_FILE, "--jwks", cloud.url() + "/keys"))
                .contains("has no key");
        assertThat(failureAfterUpdate(Flow.OIDC_GET, "--jwks", cloud.url() + "/bundle"))
                .contains("has no key");
    }

    @Test
    void aDiscoveryDocumentMustNameItsIssuer() throws IOException {
        String issuer = cloud.url() + "/impostor";
        CourierHost host = host().register("oidc_jwt", "--issuer", issuer, "--subject", "web")
                .auth("token_variable", "ID_TOKEN")
                .variable(
                        "ID_TOKEN",
                        cloud.signer.token(issuer, "web", server.url().toString(), null));

        host.courier("check-api-auth").exited(1);

        assertThat(host.lastFailure()).contains("is for another issuer");
    }

    @Test
    void theManagementAudienceIsAcceptedOnlyWhenTheRecordNamesIt() throws IOException {
        CourierHost host = on(Flow.AZURE_ARC).edit("  resource: .*\n", "");
        host.courier("check-api-auth").exited(1);

        server.assay("courier", "update", host.name, "--audience", "https://management.azure.com/")
                .succeeded();

        host.courier("check-api-auth").succeeded();
    }

    @Test
    void arcReadsOnlyALegitimateChallengeFile() throws IOException {
        CourierHost host = on(Flow.AZURE_ARC);
        Path outside = host.file("outside.key", "challenge-secret");
        for (Path named : List.of(
                outside,
                cloud.challenges.resolve(cloud.challenges.relativize(outside)),
                Files.createSymbolicLink(cloud.challenges.resolve("link.key"), outside),
                Files.createDirectory(cloud.challenges.resolve("directory.key")),
                Files.writeString(cloud.challenges.resolve("notes.txt"), "challenge-secret"),
                Files.writeString(cloud.challenges.resolve("large.key"), "x".repeat(4097)))) {
            cloud.challenge = named;
            assertThat(host.courier("check-api-auth").exited(1).err()).contains("refusing the challenge file");
        }
        assertThat(cloud.authorizations).containsOnly("");
    }

    @Test
    void providersAreAskedAgainOnlyWhenThatMayHelp() throws IOException {
        CourierHost machine = on(Flow.AZURE_MACHINE);
        cloud.outages.addAll(List.of(404, 429, 500, 410, 410));
        machine.courier("check-api-auth").succeeded();
        assertThat(machine.pauses).map(Duration::toSeconds).containsExactly(2L, 6L, 14L, 30L, 20L);

        cloud.outages.add(400);
        assertThat(machine.courier("check-api-auth").exited(1).err()).contains("gave no token: HTTP 400");

        agent.unattested.set(2);
        on(Flow.SPIFFE_SOCKET).courier("check-api-auth").succeeded();

        cloud.outages.add(503);
        on(Flow.AWS_BY_STS).courier("check-api-auth").succeeded();
    }

    @Test
    void aHostThatCannotGetItsTokenSaysWhyAndRunsTheHook() throws IOException {
        CourierHost pem = on(Flow.SPIFFE_FILE).auth("on_failure", "printenv COURIER_ERROR > alert; exit 3");
        pem.variable("SPIFFE_SVID_PATH", server.data().root());
        assertThat(pem.courier("generate").exited(1).err()).contains("is PEM", "warning");
        assertThat(pem.home.resolve("alert")).content().contains("is PEM");

        CourierHost noAgent = on(Flow.SPIFFE_SOCKET).edit("agent.sock", "absent.sock");
        assertThat(noAgent.courier("generate").exited(1).err()).contains("is the agent running");

        CourierHost opaque = on(Flow.OIDC_GET).edit("/token\\?", "/opaque?");
        assertThat(opaque.courier("generate").exited(1).err()).contains("is not a JWT");

        CourierHost unmatched = on(Flow.AZURE_PROJECTED).variable("AZURE_CLIENT_ID", "another");
        assertThat(unmatched.courier("generate").exited(1).err()).contains("AADSTS70021");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --method oidc_jwt --issuer https://idp.example.com | needs subject (--subject)
            --method oidc_jwt --subject web | needs issuer (--issuer)
            --method oidc_jwt --subject web --issuer http://idp.example.com | must be an https URL
            --method spiffe --subject spiffe://example.org/web | needs jwks (--jwks)
            --method spiffe --subject spiffe://example.org/a/../b --issuer https://idp.example.com | SPIFFE ID
            --method azure_jwt --tenant 11111111-2222-4333-8444-555555555555 | needs object_id (--object-id)
            --method azure_arc --tenant example.com | must be a GUID
            --method aws_oidc --role-arn arn:aws:iam::123456789012:role/Courier | needs subject (--subject)
            --method aws_oidc --role-arn arn:aws:iam::123456789012:role/C --subject s --region example.com/ | not an AWS region
            --method certificate | needs certificate (--certificate)
            --subject web | does not apply to the method client_secret
            --source example.com | not a network
            """)
    void aCourierCannotBeRegisteredWithoutWhatPinsIt(String options, String error) {
        assertThat(server.assay("courier", "add", "unpinned", "--allow", "a.example.com", List.of(options.split(" ")))
                        .exited(2)
                        .err())
                .contains(error);
    }

    @Test
    void aChangeOfMethodEndsTheOldOne() throws IOException {
        CourierHost host = on(Flow.OIDC_GET);

        JsonNode changed = server.assay("courier", "update", host.name, "--method", "client_secret", "--format", "json")
                .succeeded()
                .json();

        server.admin().authenticate(changed).expect(200);
        host.courier("check-api-auth").exited(1);
        assertThat(host.lastFailure()).contains("the method is not the record's");
    }

    private static String failureAfterUpdate(Flow flow, Object... options) throws IOException {
        CourierHost host = on(flow);
        server.assay("courier", "update", host.name, Programs.words(options)).succeeded();
        host.courier("check-api-auth").exited(1);
        return host.lastFailure();
    }

    private static CourierHost on(Flow flow) throws IOException {
        return flow.setUp(host(), cloud, agent, server.url());
    }

    private static CourierHost host() throws IOException {
        return new CourierHost(server, directory, cloud.environment());
    }
}
