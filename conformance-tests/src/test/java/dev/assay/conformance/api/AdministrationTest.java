package dev.assay.conformance.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.Run;
import dev.assay.server.Assay;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdministrationTest {
    private final LiveServer server = LiveServer.shared();

    @TempDir
    Path work;

    @Test
    void policiesAreVersionedAndShownAsTheyCanBeApplied() throws IOException {
        Path file = work.resolve("kept.yaml");
        String policy =
                "name: kept one\ndomains: [kept.example.com]\nrules: [{type: enforce_max_validity, values: {max_days: %d}}]\n";
        Files.writeString(file, policy.formatted(30));
        assertThat(server.assay("policy", "apply", file, "--dry-run")
                        .succeeded()
                        .out())
                .contains("created");
        server.assay("policy", "show", "kept one").exited(1);
        server.assay("policy", "apply", file).succeeded();
        Files.writeString(file, policy.formatted(20));
        assertThat(server.assay("policy", "apply", file).succeeded().out()).contains("updated");

        Files.writeString(
                file, server.assay("policy", "show", "kept one").succeeded().out());
        assertThat(server.assay("policy", "apply", file).succeeded().out()).contains("unchanged");
        assertThat(server.assay("policy", "list").succeeded().out())
                .containsPattern("kept one +2 +true +kept.example.com");

        server.assay("policy", "delete", "kept one").succeeded();
        assertThat(server.assay("policy", "delete", "kept one").exited(1).err()).contains("there is no policy");
    }

    @Test
    void oneMisspeltRuleAppliesNothing() throws IOException {
        Files.writeString(
                work.resolve("a.yaml"), "name: sound\ndomains: [sound.example.com]\nrules: [{type: require_san}]\n");
        Files.writeString(
                work.resolve("b.yaml"),
                "name: typo\ndomains: [typo.example.com]\nrules:\n  - type: disable_wildcards\n");

        assertThat(server.assay("policy", "apply", work).exited(2).err()).contains("b.yaml:4", "\"disable_wildcard\"");
        server.assay("policy", "show", "sound").exited(1);
    }

    @Test
    void aCreatedAndAnImportedCaBothSign() throws IOException {
        Programs.tool(
                        work,
                        "openssl",
                        "req",
                        "-x509",
                        "-newkey",
                        "rsa:2048",
                        "-nodes",
                        "-keyout",
                        "ca.key",
                        "-out",
                        "ca.pem",
                        "-subj",
                        "/CN=Outside Root",
                        "-days",
                        10,
                        "-addext",
                        "keyUsage=critical,keyCertSign,cRLSign")
                .succeeded();
        server.assay(
                        "ca",
                        "import",
                        "outside",
                        "--certificate",
                        work.resolve("ca.pem"),
                        "--key",
                        work.resolve("ca.key"))
                .succeeded();
        server.assay("ca", "create", "edwards", "--name", "Edwards CA", "--key-algorithm", "ed25519")
                .succeeded();
        Path csr = Files.writeString(work.resolve("request.csr"), Csrs.of("ca.example.com"));
        Files.writeString(
                work.resolve("roots.pem"),
                server.admin().as(null).get("/roots.pem").body());

        for (String ca : List.of("outside", "Edwards CA")) {
            Files.writeString(
                    work.resolve("full.pem"),
                    server.assay("order", "create", csr, "--ca", ca).succeeded().out());
            Programs.tool(
                            work,
                            "openssl",
                            "verify",
                            "-x509_strict",
                            "-CAfile",
                            "roots.pem",
                            "-untrusted",
                            "full.pem",
                            "full.pem")
                    .succeeded();
        }
        assertThat(server.assay("order", "create", csr, "--ca", "outside", "--dry-run")
                        .succeeded()
                        .out())
                .contains("validity_days");
        assertThat(server.assay("order", "create", csr, "--ca", "nowhere")
                        .exited(1)
                        .err())
                .contains("nowhere");
        assertThat(server.assay("ca", "create", "outside").exited(1).err()).contains("already has that id");
        assertThat(server.assay("order", "create", work.resolve("ca.key"))
                        .exited(2)
                        .err())
                .contains("private key")
                .doesNotContain("MII");
    }

    @Test
    void aBadGrantOrATakenNameRegistersNothing() {
        assertThat(server.assay("courier", "add", "bad", "--allow", "a.*.example.com")
                        .exited(2)
                        .err())
                .contains("a.*.example.com");
        server.assay("courier", "show", "bad").exited(1);
        server.assay("courier", "add", "taken", "--allow", "example.com").succeeded();
        assertThat(server.assay("courier", "add", "taken", "--allow", "example.com")
                        .exited(1)
                        .out())
                .isEmpty();
    }

    @Test
    void addingACourierWarnsOfEachNameOutsideItsGrants() {
        Run added = server.assay(
                        List.of("courier", "add", "overreaching", "--allow", "*.reach.example.com"),
                        List.of("--allow", "127.0.0.0/8", "--name", "WWW.reach.example.com"),
                        List.of("--name", "reach.example.com", "--name", "127.0.0.1"))
                .succeeded();

        assertThat(added.err().lines().filter(line -> line.startsWith("warning: ")))
                .satisfiesExactly(
                        apex -> assertThat(apex).contains("\"reach.example.com\" is not covered"),
                        own -> assertThat(own).contains("\"127.0.0.1\" is not covered", "this server's own"));
        assertThat(added.out()).contains("client_secret: ").doesNotContain("warning");
    }

    @Test
    void aResultThatCannotBeWrittenIsAFailure() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        StringWriter err = new StringWriter();
        String data = server.data().path().toString();

        int exit =
                Assay.run(new PrintWriter(closed), new PrintWriter(err), "bridge", "add", "unwritten", "--data", data);

        assertThat(exit).isEqualTo(1);
        assertThat(err.toString()).contains("could not be written to standard output");
    }

    @Test
    void aNameThatTheCourierCouldNotReadRegistersNothing() {
        assertThat(server.assay("courier", "add", "ported", "--allow", "a.example.com", "--name", "a.example.com:443")
                        .exited(2)
                        .err())
                .contains("a.example.com:443", "no colon or port");
        server.assay("courier", "show", "ported").exited(1);
    }
}
