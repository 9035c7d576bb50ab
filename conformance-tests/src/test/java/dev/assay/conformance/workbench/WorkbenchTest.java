package dev.assay.conformance.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.adapters.http.json.Json;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On a server of its own, since a replay reads every order. Each test keeps to its own domain. */
class WorkbenchTest {

    @TempDir
    static Path directory;

    private static LiveServer server;
    private static Api admin;

    @BeforeAll
    static void start() {
        server = LiveServer.start(directory.resolve("data"));
        admin = server.admin();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aPastOrderIsExplainedByThePoliciesOfItsTime() throws IOException {
        apply(policy("past", maxDays(30) + ", " + maxDays(60) + ", {type: enforce_values, values: {country: GB}}"));
        Api courier = admin.asCourier("past", "*.past.example.com");
        String id = order(courier, "www.past.example.com", 60)
                .expect(403)
                .path("id")
                .asText();
        apply(policy("past", maxDays(90)));

        assertThat(server.assay("order", "explain", id).succeeded().out())
                .contains(
                        ": denied",
                        "version of past: 1",
                        "policy past applies through dns:www.past.example.com",
                        "failed: enforce_max_validity (hard; max_days: 30)",
                        "passed: enforce_max_validity (hard; max_days: 60)",
                        "applied to subject.country: GB");
        courier.get("/api/v1/orders/" + id + "/explanation").expect(200);
        admin.asCourier("nosy", "nosy.example.com")
                .get("/api/v1/orders/" + id + "/explanation")
                .expect(404);

        Path csr = file(Csrs.of("www.past.example.com"));
        assertThat(server.assay("policy", "explain", csr, "--days", 60)
                        .succeeded()
                        .out())
                .contains("version of past: 2", "passed: enforce_max_validity (hard; max_days: 90)");
        server.assay("policy", "explain", csr, "--days", 91).exited(1);
    }

    @Test
    void aPastRefusalIsPutDownToTheLimitThatMadeIt() {
        apply(policy("limits", limit(1, 7) + ", " + limit(7, 1)));
        order(admin, "a.limits.example.com", 30).expect(201);
        String id =
                order(admin, "a.limits.example.com", 30).expect(403).path("id").asText();

        assertThat(server.assay("order", "explain", id).succeeded().out())
                .contains(
                        "failed: rate_limit_per_domain (hard; max_certificates: 1;",
                        "passed: rate_limit_per_domain (hard; max_certificates: 7;");
    }

    @Test
    void replayPrintsOnlyWhatTheDraftChanges() throws IOException {
        Api courier = admin.asCourier("replayed", "*.replay.example.com");
        order(courier, "short.replay.example.com", 20).expect(201);
        order(courier, "long.replay.example.com", 80).expect(201);
        order(courier, "longer.replay.example.com", 85).expect(201);
        order(courier, "already.replay.example.com", 200).expect(201);
        order(courier, "replay.example.com", 80).expect(403);
        apply(policy("replay", maxDays(90)));

        Run stricter = server.assay("policy", "replay", file(policy("replay", maxDays(30))))
                .succeeded();
        assertThat(stricter.out())
                .contains("long.replay.example.com", "longer.replay.example.com")
                .containsPattern("courier replayed +enforce_max_validity \\(replay\\) +allowed -> denied +2")
                .doesNotContain("short.replay", "already.replay", " replay.example.com");
        assertThat(stricter.err()).startsWith("2 of ");
        assertThat(server.assay("policy", "replay", file(policy("replay", maxDays(300))))
                        .succeeded()
                        .out())
                .contains("already.replay.example.com  denied -> allowed  enforce_max_validity (replay)");
        assertThat(server.assay("policy", "replay", file(policy("replay", maxDays(90))))
                        .succeeded()
                        .out())
                .isEmpty();
        assertThat(admin.get("/api/v1/policies/replay")
                        .expect(200)
                        .path("version")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void replayCountsRatesAndRenewalsAsTheDraftWouldHave() throws IOException {
        List<String> ids = IntStream.range(0, 4)
                .mapToObj(i -> order(admin, "a.again.example.com", 90)
                        .expect(201)
                        .path("id")
                        .asText())
                .toList();

        assertThat(replayed(policy("again", limit(2, 7)))).isEqualTo(ids.subList(2, 4));
        assertThat(replayed(policy("again", "{type: enforce_renewal_window, values: {days_before_expiry: 30}}")))
                .isEqualTo(ids.subList(1, 4));
        assertThat(replayed(policy("again", maxDays(30)) + "actions: [certificate.renew]\n"))
                .isEqualTo(ids.subList(1, 4));
    }

    @Test
    void complianceListsTheLiveCertificatesThatBreakTodaysPolicy() {
        order(admin, "fine.live.example.com", 20).expect(201);
        order(admin, "long.live.example.com", 80).expect(201);
        String revoked = order(admin, "gone.live.example.com", 80)
                .expect(201)
                .at("/certificate/serial")
                .asText();
        admin.post("/api/v1/certificates/" + revoked + "/revoke", "").expect(200);
        apply(policy("live", maxDays(30)));

        assertThat(server.assay("policy", "compliance").exited(1).out())
                .contains("long.live.example.com  denied  enforce_max_validity (live)")
                .doesNotContain("fine.live", "gone.live");

        apply(policy("live", maxDays(30) + ", {type: enforce_algorithm, mode: soft, values: {algorithm: rsa}}"));
        assertThat(server.assay("policy", "compliance", "--summary").exited(1).out())
                .containsPattern("enforce_max_validity \\(live\\) +denied +1")
                .containsPattern("enforce_algorithm \\(live\\) +warned +2");
    }

    @Test
    void applyAndLintHoldADraftAgainstTheServersPoliciesAndCas() throws IOException {
        apply(policy("lint", maxDays(30)));
        Path draft = file("""
                name: other
                domains: [pay.lint.example.com]
                rules:
                  - {type: enforce_min_validity, values: {min_days: 60}}
                  - {type: set_certificate_authority, values: {certificate_authority_id: missing}}
                """);

        Programs.assay("policy", "lint", draft).succeeded();
        String findings = server.assay("policy", "lint", draft).exited(1).out();
        assertThat(findings).contains("minimum_above_maximum", "\"lint\"", "\"other\"", "unknown_authority");
        String verdict = "%s despite 2 lint errors. To stop at errors, run 'assay policy lint' first.%n";
        assertThat(server.assay("policy", "apply", draft, "--dry-run")
                        .succeeded()
                        .err())
                .startsWith(findings + verdict.formatted("A real run would apply the policies"));
        assertThat(server.assay("policy", "apply", draft).succeeded().err())
                .isEqualTo(findings + verdict.formatted("The policies are in force"));
        assertThat(server.assay("policy", "lint").exited(1).out()).isEqualTo(findings);
    }

    @Test
    void historyShowsEachChangeAndRollbackUndoesIt() {
        apply(policy("history", maxDays(30)));
        server.assay("policy", "rollback", "history").exited(1);
        apply(policy("history", maxDays(60)));
        server.assay("policy", "delete", "history").succeeded();

        assertThat(server.assay("policy", "history", "history").succeeded().out())
                .containsSubsequence("version 3, deleted by user admin", "version 2, saved by user admin", "version 1")
                .containsPattern("(?m)^-.*max_days: 30.*\\R\\+.*max_days: 60");
        server.assay("policy", "rollback", "history").succeeded();
        order(admin, "a.history.example.com", 60).expect(201);
        server.assay("policy", "rollback", "history", 3).exited(1);
        server.assay("policy", "rollback", "history", 1).succeeded();
        order(admin, "b.history.example.com", 60).expect(403);
        assertThat(server.assay("audit", "list").out()).contains("policy.rolled_back");
    }

    @Test
    void twoEditorsDoNotOverwriteEachOther() {
        String path = "/api/v1/policies/edited";
        admin.send("PUT", path + "?version=0", policy("edited", maxDays(10))).expect(200);
        admin.send("PUT", path + "?version=0", policy("edited", maxDays(20))).expect(409);
        admin.send("PUT", path + "?version=1", policy("edited", maxDays(30))).expect(200);

        assertThat(admin.send("PUT", path + "?version=1", policy("edited", maxDays(40)))
                        .expect(409)
                        .path("detail")
                        .asText())
                .contains("user admin saved version 2");
        admin.send("PUT", path + "?version=2", policy("renamed", maxDays(40))).expect(400);
        assertThat(admin.get(path).expect(200).path("yaml").asText()).contains("max_days: 30");
    }

    @Test
    void pastedCasesMeetTodaysPoliciesOrADraft() {
        apply(policy("cases", maxDays(30)));
        String cases = "cases: [{name: c, request: {sans: [a.cases.example.com], validity_days: 60}, expect: denied}]";

        assertThat(admin.post("/api/v1/policies/test", Map.of("cases", cases))
                        .expect(200)
                        .path("passed")
                        .asInt())
                .isEqualTo(1);
        assertThat(admin.post("/api/v1/policies/test", Map.of("cases", cases, "policies", policy("cases", maxDays(90))))
                        .expect(200)
                        .at("/cases/0/differences/0")
                        .asText())
                .isEqualTo("outcome: expected denied, but got allowed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "request: {csr: '%s'}",
                "config: '%s', request: {sans: [a.example.com]}",
                "blocklist: '%s', request: {sans: [a.example.com]}"
            })
    void pastedCasesReadNoFile(String keys) throws IOException {
        String cases = "cases: [{name: c, expect: allowed, " + keys.formatted(file(Csrs.of("a.example.com"))) + "}]";

        assertThat(admin.post("/api/v1/policies/test", Map.of("cases", cases))
                        .expect(400)
                        .path("detail")
                        .asText())
                .contains("names a file");
    }

    private static List<String> replayed(String draft) throws IOException {
        return server.assay("policy", "replay", file(draft), "--format", "json")
                .succeeded()
                .out()
                .lines()
                .map(line -> Json.read("a line", line.getBytes(UTF_8)))
                .filter(line -> line.path("type").asText().equals("order"))
                .map(line -> line.path("id").asText())
                .toList();
    }

    private static Api.Answer order(Api caller, String name, int days) {
        return caller.post("/api/v1/orders", Map.of("csr", Csrs.of(name), "validity_days", days));
    }

    private static void apply(String yaml) {
        admin.post("/api/v1/policies", yaml).expect(200);
    }

    private static String policy(String name, String rules) {
        return "name: %s\ndomains: ['*.%s.example.com']\nrules: [%s]\n".formatted(name, name, rules);
    }

    private static String maxDays(int days) {
        return "{type: enforce_max_validity, values: {max_days: " + days + "}}";
    }

    private static String limit(int certificates, int days) {
        return "{type: rate_limit_per_domain, values: {max_certificates: %d, period_days: %d}}"
                .formatted(certificates, days);
    }

    private static Path file(String text) throws IOException {
        return Files.writeString(directory.resolve(UUID.randomUUID() + ".yaml"), text);
    }

    @Test
    void aMisspeltDryRunAppliesNothing() {
        for (String parameter : List.of("dry-run=true", "dryRun")) {
            assertThat(admin.post("/api/v1/policies?" + parameter, policy("unmeant", maxDays(1)))
                            .expect(400)
                            .path("detail")
                            .asText())
                    .contains("did you mean \"dry_run\"");
        }
        admin.get("/api/v1/policies/unmeant").expect(404);
    }

    @Test
    void explainLeavesOutValuesThatWereNotGivenAndKnowsHalfAnId() {
        apply(policy("plain", limit(5, 7)));
        String id =
                order(admin, "a.plain.example.com", 20).expect(201).path("id").asText();

        assertThat(server.assay("order", "explain", id).succeeded().out())
                .contains("(hard; max_certificates: 5; period_days: 7)");
        assertThat(server.assay("order", "explain", id.substring(0, 13))
                        .exited(2)
                        .err())
                .contains("not the whole id of an order");
    }
}
