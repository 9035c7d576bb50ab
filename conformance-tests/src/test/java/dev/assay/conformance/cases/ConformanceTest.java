package dev.assay.conformance.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.Run;
import dev.assay.domain.decision.Evaluation;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.identifier.Identifier;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.request.OrderOptions;
import dev.assay.ports.in.cases.Aspect;
import dev.assay.ports.in.cases.CaseResult;
import dev.assay.ports.in.cases.PolicyCase;
import dev.assay.ports.in.cases.Question;
import dev.assay.ports.in.cases.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Puts every case to each front door that can take it. */
class ConformanceTest {

    private static final Map<List<Path>, StagedServer> SERVERS = new HashMap<>();

    @TempDir
    static Path directory;

    @AfterAll
    static void stopServers() throws SQLException {
        for (StagedServer server : SERVERS.values()) {
            server.close();
        }
    }

    static Stream<PolicyCase> all() {
        return Cases.SUITE.cases().stream();
    }

    static Stream<PolicyCase> requests() {
        return all().filter(tested -> tested.question() instanceof Question.Request);
    }

    static Stream<PolicyCase> requestsThatNeedNoWaiting() {
        return requests().filter(StagedServer::canStage);
    }

    /** {@code assay check} knows no requester, no past and no list of CAs. */
    static Stream<PolicyCase> requestsWithoutServerState() {
        return requests()
                .filter(tested -> tested.history().isEmpty()
                        && tested.setting().grants().equals(Grants.ALL)
                        && tested.setting().authorities().isEmpty());
    }

    /** {@code assay names} has no way to be given another type. */
    static Stream<PolicyCase> namesAndAddresses() {
        return all().filter(tested -> tested.question() instanceof Question.Identifiers asked
                && asked.identifiers().stream().allMatch(each -> each.isDns() || each.isIp()));
    }

    @ParameterizedTest
    @MethodSource("all")
    void theLibrary(PolicyCase tested) {
        CaseResult result = Cases.run(tested);

        assertThat(result.differences()).as("%s%n%s", tested, result.decision()).isEmpty();
    }

    @Test
    void assayPolicyTest() {
        assertThat(Programs.assay("policy", "test", Cases.DIRECTORY).succeeded().out())
                .isEqualTo(all().count() + " passed, 0 failed\n");
    }

    @ParameterizedTest
    @MethodSource("requestsWithoutServerState")
    void assayCheck(PolicyCase tested) throws IOException {
        Question.Request request = (Question.Request) tested.question();
        OrderOptions options = request.options();
        List<Policy> policies = tested.setting().policies();
        Path policyFile = Files.writeString(directory.resolve("policies.yaml"), StagedServer.yaml(policies));

        Run run = Programs.assay(
                "check",
                "--format=json",
                files(tested),
                option("--policy", policies.isEmpty() ? null : policyFile),
                option("--days", options.validityDays()),
                option("--ca", options.certificateAuthority()),
                option("--digest", options.digest()),
                options.certificateTransparency() ? List.of("--ct") : List.of(),
                Files.writeString(directory.resolve("request.csr"), CaseCsrs.pem(request)));

        Cases.assertAgrees(tested, run.exited(isDenied(tested) ? 1 : 0).json());
    }

    @ParameterizedTest
    @MethodSource("namesAndAddresses")
    void assayNames(PolicyCase tested) {
        List<Identifier> identifiers = ((Question.Identifiers) tested.question()).identifiers();

        Run run = Programs.assay("names", "--exact", "--format=tsv", files(tested), identifiers);

        assertThat(run.exited(isDenied(tested) ? 1 : 0).out().lines().map(row -> row.split("\t", -1)[1]))
                .as("%s", tested)
                .filteredOn(code -> !code.equals("ok"))
                .hasSameElementsAs(tested.expected().aspects().getOrDefault(Aspect.CODES, Set.of()));
    }

    @ParameterizedTest
    @MethodSource("requestsThatNeedNoWaiting")
    void aLiveServer(PolicyCase tested) throws Exception {
        Question.Request request = (Question.Request) tested.question();
        StagedServer server = serverFor(tested.setting());
        Api requester = server.stage(tested);
        Map<String, Object> body = StagedServer.body(request);
        Evaluation decided = Cases.evaluate(tested, request);

        Cases.assertAgrees(tested, requester.post("/api/v1/decisions", body).expect(200));
        if (request.options().certificateTransparency()) {
            // These servers have no log, and must not issue without one.
            assertThat(requester.post("/api/v1/orders", body).status()).isBetween(400, 499);
            return;
        }
        JsonNode order = requester.post("/api/v1/orders", body).expect(isDenied(tested) ? 403 : 201);

        Cases.assertAgrees(tested, order.path("decision"));
        if (StagedServer.dependsOnHistory(tested)) {
            assertThat(order.path("action").asText()).isEqualTo(decided.action().toString());
        }
        assertThat(order.hasNonNull("certificate")).isNotEqualTo(isDenied(tested));
        if (!isDenied(tested)) {
            IssuedContent.assertIsExactly(
                    decided.request(),
                    IssuedContent.read(order.at("/certificate/pem").asText().getBytes(UTF_8)),
                    IssuedContent.read(
                            server.certificateOf(decided.request().issuer().id())));
        }
    }

    private static StagedServer serverFor(Setting setting) throws IOException, SQLException {
        List<Path> files = Arrays.asList(setting.config(), setting.blockList());
        if (!SERVERS.containsKey(files)) {
            SERVERS.put(files, new StagedServer(Files.createTempDirectory(directory, "server"), setting));
        }
        return SERVERS.get(files);
    }

    private static boolean isDenied(PolicyCase tested) {
        return tested.expected().aspects().get(Aspect.OUTCOME).contains("denied");
    }

    private static List<String> files(PolicyCase tested) {
        return Programs.words(
                option("--config", tested.setting().config()),
                option("--blocklist", tested.setting().blockList()));
    }

    private static List<String> option(String name, Object value) {
        return value == null ? List.of() : List.of(name + "=" + value);
    }
}
