package dev.assay.conformance.acme;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.Run;
import java.util.Base64;
import org.junit.jupiter.api.Test;

class AccountAdministrationTest {
    private final LiveServer server = LiveServer.shared();

    private Run command(Object... args) {
        return server.assay("acme-account", Programs.words(args));
    }

    private JsonNode json(Object... args) {
        return command(Programs.words(args), "--format", "json").succeeded().json();
    }

    @Test
    void theKeyIsShownOnceAndNeverAudited() {
        JsonNode added = json("add", "shown-once", "--allow", "*.Once.example.com");
        String key = added.path("hmac_key").asText();

        assertThat(added.path("directory").asText()).isEqualTo(server.url() + "/acme/directory");
        assertThat(Base64.getUrlDecoder().decode(key)).hasSize(32);
        assertThat(json("show", added.path("key_id").asText()).toString())
                .contains("shown-once", "*.once.example.com")
                .doesNotContain(key);
        assertThat(command("list").succeeded().out()).contains("shown-once");
        assertThat(server.assay("audit", "list").out())
                .contains("acme_account.added")
                .doesNotContain(key);
        assertThat(json("rotate-key", "shown-once").path("hmac_key").asText())
                .hasSameSizeAs(key)
                .isNotEqualTo(key);
    }

    @Test
    void anUpdateChangesOnlyWhatItNames() {
        json("add", "updated", "--allow", "a.example.com", "--no-challenges", "--days", 7, "--ct");

        JsonNode updated = json("update", "updated", "--allow", "b.example.com", "--no-ct");
        assertThat(updated.at("/grants/0").asText()).isEqualTo("b.example.com");
        assertThat(updated.path("challenges").asBoolean(true)).isFalse();
        assertThat(updated.path("validity_days").asInt()).isEqualTo(7);
        assertThat(updated.path("certificate_transparency").asBoolean(true)).isFalse();

        assertThat(json("update", "updated", "--days", 0).path("validity_days").isNull())
                .isTrue();
        assertThat(json("disable", "updated").path("enabled").asBoolean(true)).isFalse();
        command("delete", "updated").succeeded();
        assertThat(command("show", "updated").exited(1).err()).contains("no ACME account \"updated\"");
    }

    @Test
    void wrongInputIsNamed() {
        json("add", "taken", "--allow", "a.example.com");

        assertThat(command("add", "taken", "--allow", "a.example.com").exited(1).err())
                .contains("already");
        assertThat(command("add", "other", "--allow", "*").exited(2).err()).contains("cannot be granted");
        assertThat(command("update", "taken", "--ca", "nowhere").exited(2).err())
                .contains("no CA \"nowhere\"");
        assertThat(command("update", "taken", "--days", "-1").exited(2).err()).contains("validity_days is -1");
        assertThat(command("update", "taken").exited(2).err()).contains("nothing to change");
    }
}
