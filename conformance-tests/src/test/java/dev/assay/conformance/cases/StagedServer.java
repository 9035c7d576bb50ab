package dev.assay.conformance.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.yaml.policy.PolicyFiles;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Engine;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyRule;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.request.San;
import dev.assay.domain.rule.Mode;
import dev.assay.domain.rule.RateLimitPerDomain;
import dev.assay.ports.in.cases.Aspect;
import dev.assay.ports.in.cases.EarlierCertificate;
import dev.assay.ports.in.cases.PolicyCase;
import dev.assay.ports.in.cases.Question;
import dev.assay.ports.in.cases.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A live server that is put into the setting of one case after another, through its REST API. */
final class StagedServer implements AutoCloseable {

    private static final String NAME = "ca.example.org";
    private static final String POLICIES = "/api/v1/policies";
    private static final String CAS = "/api/v1/cas";

    private final LiveServer server;
    private final Api admin;
    private final Connection database;
    private final Map<String, JsonNode> authorities = new HashMap<>();
    private final Map<Grants, Api> requesters = new HashMap<>();
    private List<Policy> inForce = List.of();
    private String defaultAuthority = "default";

    StagedServer(Path directory, Setting setting) throws IOException, SQLException {
        String config = setting.config() == null ? "" : Files.readString(setting.config());
        Files.writeString(directory.resolve("assay.yaml"), config + "\npublic_url: https://" + NAME + "\n");
        if (setting.blockList() != null) {
            Files.copy(setting.blockList(), directory.resolve("blocklist.yaml"));
        }
        server = LiveServer.start(directory);
        admin = server.admin();
        database = DriverManager.getConnection(Engine.DEFAULT.url(directory));
        admin.send("DELETE", POLICIES + "/starter", "").expect(204);
        authorities.put(defaultAuthority, admin.get(CAS + "/default").expect(200));
        for (String name : List.of("internal", "public")) {
            provide(new Setting.Authority(name, OrderOptions.MAX_VALIDITY_DAYS));
        }
        requesters.put(Grants.ALL, admin);
    }

    /** Sets the scene, and returns the client of the case's requester. */
    Api stage(PolicyCase tested) throws SQLException {
        Setting setting = tested.setting();
        assertThat(setting.serverNames()).isSubsetOf(NAME);
        stageAuthorities(setting.authorities());
        if (dependsOnHistory(tested)) {
            return courierWithHistory(tested);
        }
        enforce(setting.policies());
        return requesters.computeIfAbsent(
                setting.grants(),
                grants -> admin.asCourier(
                        "case-" + UUID.randomUUID(), grants.entries().toArray(String[]::new)));
    }

    /** Whether it would matter that an earlier case got a like certificate for the same requester. */
    static boolean dependsOnHistory(PolicyCase tested) {
        return !tested.history().isEmpty()
                || tested.expected().aspects().containsKey(Aspect.ACTION)
                || tested.setting().policies().stream()
                        .anyMatch(policy -> policy.actions().size() == 1);
    }

    /** Earlier certificates are issued just before the case, so none can have expired or left a rate limit's window. */
    static boolean canStage(PolicyCase tested) {
        int window = tested.setting().policies().stream()
                .flatMap(policy -> policy.rules().stream())
                .mapToInt(held ->
                        held.rule() instanceof RateLimitPerDomain limit ? limit.periodDays() : Integer.MAX_VALUE)
                .min()
                .orElse(Integer.MAX_VALUE);
        return tested.history().stream().allMatch(earlier -> earlier.daysLeft() > 0 && earlier.daysAgo() < window);
    }

    /** The certificate of the CA with this id. */
    byte[] certificateOf(String id) {
        JsonNode authority = authorities.get(id);
        String chain = authority.path("chain_pem").asText();
        return (chain.isEmpty() ? authority.path("root_pem").asText() : chain).getBytes(UTF_8);
    }

    static Map<String, Object> body(Question.Request request) {
        OrderOptions options = request.options();
        Map<String, Object> body = new HashMap<>();
        body.put("csr", CaseCsrs.pem(request));
        body.put("validity_days", options.validityDays());
        body.put("certificate_authority", options.certificateAuthority());
        body.put("digest", options.digest());
        body.put("certificate_transparency", options.certificateTransparency());
        body.values().removeIf(Objects::isNull);
        return body;
    }

    @Override
    public void close() throws SQLException {
        database.close();
        server.close();
    }

    /** A new courier gets its earlier certificates under soft rules and grants that cover them. */
    private Api courierWithHistory(PolicyCase tested) {
        Setting setting = tested.setting();
        JsonNode courier = admin.addCourier(
                "case-" + UUID.randomUUID(),
                Stream.concat(
                                Stream.of((Question.Request) tested.question()),
                                tested.history().stream().map(EarlierCertificate::request))
                        .flatMap(request -> Cases.evaluate(tested, request).request().sans().stream())
                        .map(San::value)
                        .toArray(String[]::new));
        Api requester = admin.as(
                admin.authenticate(courier).expect(200).path("access_token").asText());
        for (EarlierCertificate earlier : tested.history()) {
            enforce(setting.policies().stream().map(StagedServer::softened).toList());
            Map<String, Object> body = body(earlier.request());
            body.put("validity_days", earlier.daysLeft());
            String serial = requester
                    .post("/api/v1/orders", body)
                    .expect(201)
                    .at("/certificate/serial")
                    .asText();
            if (earlier.revoked()) {
                admin.post("/api/v1/certificates/" + serial + "/revoke", Map.of())
                        .expect(200);
            }
        }
        if (!setting.grants().equals(Grants.ALL)) {
            Map<String, Object> change = Map.of("grants", setting.grants().entries());
            admin.send("PATCH", "/api/v1/couriers/" + courier.path("uuid").asText(), change)
                    .expect(200);
        }
        enforce(setting.policies());
        return requester;
    }

    private static Policy softened(Policy policy) {
        List<PolicyRule> rules = policy.rules().stream()
                .map(held -> new PolicyRule(held.rule(), Mode.SOFT))
                .toList();
        return new Policy(policy.name(), "", policy.enabled(), policy.domains(), policy.actions(), rules);
    }

    private void enforce(List<Policy> policies) {
        if (policies.equals(inForce)) {
            return;
        }
        for (Policy old : inForce) {
            if (policies.stream().noneMatch(policy -> policy.name().equals(old.name()))) {
                admin.send("DELETE", POLICIES + "/" + old.name(), "").expect(204);
            }
        }
        if (!policies.isEmpty()) {
            admin.post(POLICIES, yaml(policies)).expect(200);
        }
        inForce = policies;
    }

    static String yaml(List<Policy> policies) {
        return policies.stream().map(new PolicyFiles()::write).collect(Collectors.joining("---\n"));
    }

    private void stageAuthorities(List<Setting.Authority> listed) throws SQLException {
        for (Setting.Authority authority : listed) {
            provide(authority);
        }
        String wanted = listed.isEmpty() ? "default" : listed.get(0).name();
        if (!wanted.equals(defaultAuthority)) {
            admin.post(CAS + "/" + wanted + "/make-default", Map.of()).expect(200);
            defaultAuthority = wanted;
        }
    }

    private void provide(Setting.Authority wanted) throws SQLException {
        if (authorities.containsKey(wanted.name())) {
            return;
        }
        if (!wanted.signsCas()) {
            importWithPathLengthZero(wanted);
            return;
        }
        Map<String, Object> body = Map.of("id", wanted.name(), "validity_days", Math.max(1, wanted.daysLeft()));
        authorities.put(wanted.name(), admin.post(CAS, body).expect(201));
        if (wanted.daysLeft() == 0) {
            // The API makes no CA that has expired.
            sql(
                    "UPDATE issuer_key SET not_after = ? WHERE id = (SELECT issuer_id FROM authority WHERE id = ?)",
                    Instant.now().minusSeconds(60).toEpochMilli(),
                    wanted.name());
        }
    }

    /** The API makes no such CA. */
    private void importWithPathLengthZero(Setting.Authority wanted) {
        Path directory = server.data().path();
        Path key = directory.resolve(wanted.name() + ".key");
        Path certificate = directory.resolve(wanted.name() + ".crt");
        Programs.tool(
                        directory,
                        "openssl",
                        List.of("req", "-x509", "-config", "/dev/null", "-newkey", "rsa:2048", "-nodes"),
                        List.of("-keyout", key, "-out", certificate),
                        List.of("-subj", "/CN=" + wanted.name(), "-days", wanted.daysLeft()),
                        List.of("-addext", "basicConstraints=critical,CA:TRUE,pathlen:0"),
                        List.of("-addext", "subjectKeyIdentifier=hash"),
                        List.of("-addext", "keyUsage=critical,keyCertSign,cRLSign"))
                .succeeded();
        server.assay("ca", "import", wanted.name(), "--certificate", certificate, "--key", key)
                .succeeded();
        authorities.put(wanted.name(), admin.get(CAS + "/" + wanted.name()).expect(200));
    }

    private void sql(String statement, Object... values) throws SQLException {
        try (PreparedStatement prepared = database.prepareStatement(statement)) {
            for (int i = 0; i < values.length; i++) {
                prepared.setObject(i + 1, values[i]);
            }
            prepared.executeUpdate();
        }
    }
}
