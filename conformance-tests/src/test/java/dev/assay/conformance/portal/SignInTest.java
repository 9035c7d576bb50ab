package dev.assay.conformance.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.ServerProcess;
import dev.assay.server.data.DataDirectory;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignInTest {
    @Test
    void aLinkWorksOnceAndOnlyTheNewest() {
        String older = Site.invite("invited");
        String link =
                Site.SERVER.assay("user", "link", "invited").succeeded().out().strip();
        String code = link.substring(link.indexOf('=') + 1);
        Visitor visitor = new Visitor();

        visitor.get(older.substring(older.indexOf("/welcome"))).expect(404);
        visitor.get("/welcome?code=" + code).expect(200);
        assertThat(visitor.post("/welcome", "code", code, "password", "short")
                        .expect(422)
                        .errorAt("password"))
                .contains("12 to");
        Visitor.Seen done = visitor.post("/welcome", "code", code, "password", Site.PASSWORD)
                .expect(303);

        assertThat(done.header("Set-Cookie"))
                .startsWith("__Host-assay_session=")
                .contains("HttpOnly", "Secure", "SameSite=Lax");
        assertThat(visitor.follow(done).text()).contains("Your password is set", "invited");
        new Visitor()
                .post("/welcome", "code", code, "password", "another long phrase")
                .expect(404);
    }

    @Test
    void aFirstStartPrintsALinkForTheAdmin(@TempDir Path directory) throws IOException {
        try (ServerProcess server = ServerProcess.start(directory.resolve("data"))) {
            await().atMost(Duration.ofMinutes(1)).until(() -> server.log().contains("prints a new one"));
            URI link = URI.create(server.log()
                    .lines()
                    .filter(line -> line.contains("/welcome?"))
                    .findFirst()
                    .orElseThrow()
                    .strip());

            assertThat(Api.of(new DataDirectory(directory.resolve("data")))
                            .as(null)
                            .get(link.getPath() + "?" + link.getQuery())
                            .body())
                    .contains("Choose a password", "value=\"admin\"");
        }
    }

    @Test
    void guessesAreThrottledAlikeForRealAndUnknownNames() {
        Site.user("guessed");
        Visitor visitor = new Visitor();
        for (String name : List.of("guessed", "typed-my-password-here")) {
            for (int i = 0; i < 5; i++) {
                assertThat(visitor.signIn(name, "wrong guess").expect(401).html())
                        .contains("Wrong name or password", name)
                        .doesNotContain("wrong guess");
            }
            visitor.signIn(name, Site.PASSWORD).expect(429);
        }
        assertThat(Site.SERVER.admin().get("/api/v1/audit").body())
                .contains("wrong password", "no user has this name")
                .doesNotContain("typed-my");
    }

    @Test
    void signingInLeadsOnlyToThisServer() {
        Site.user("returning");
        Visitor visitor = new Visitor();
        String wanted = visitor.follow(visitor.get("/orders?outcome=denied")).valueOf("next");

        Map.of(wanted, "/orders?outcome=denied", "//example.com", "/", "/\\example.com", "/")
                .forEach((next, location) -> assertThat(
                                visitor.post("/sign-in", "name", " Returning", "password", Site.PASSWORD, "next", next)
                                        .expect(303)
                                        .header("Location"))
                        .isEqualTo(location));
    }

    @Test
    void sessionsFollowTheUsersRecord() {
        Visitor first = Site.user("changing");
        Visitor second = new Visitor();
        String cookie = second.signIn("changing", Site.PASSWORD)
                .expect(303)
                .header("Set-Cookie")
                .split(";", -1)[0];
        new Visitor().send("GET", "/account", "", "Cookie", cookie).expect(200);
        second.post("/sign-out").expect(303);
        new Visitor().send("GET", "/account", "", "Cookie", cookie).expect(303);

        second.signIn("changing", Site.PASSWORD).expect(303);
        assertThat(first.post("/account/password", "present", "wrong", "password", "a second long phrase")
                        .expect(422)
                        .errorAt("present"))
                .contains("not your");
        first.post("/account/password", "present", Site.PASSWORD, "password", "a second long phrase")
                .expect(303);
        second.get("/account").expect(303);

        first.get("/policies").expect(403);
        Site.SERVER
                .assay("user", "update", "changing", "--role", "policy_admin")
                .succeeded();
        first.get("/policies").expect(200);
        Site.SERVER.assay("user", "disable", "changing").succeeded();
        first.get("/account").expect(303);
        first.signIn("changing", "a second long phrase").expect(401);
    }
}
