package dev.assay.conformance.portal;

import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import java.util.List;
import java.util.UUID;

/** The server that the portal's tests share. It is their own, since they change its settings and count its orders. */
final class Site {
    static final String PASSWORD = "a phrase for tests only";
    static final LiveServer SERVER =
            LiveServer.start(Programs.CHECKOUT.resolve("conformance-tests/target/servers/" + UUID.randomUUID()));

    private Site() {}

    /** Adds a user as an operator does, and returns their one-time link. */
    static String invite(String name, Object... options) {
        return SERVER.assay("user", "add", name, List.of(options))
                .succeeded()
                .out()
                .strip();
    }

    /** A new user who has followed their link. */
    static Visitor user(String name, Object... options) {
        String link = invite(name, options);
        Visitor visitor = new Visitor();
        visitor.post("/welcome", "code", link.substring(link.indexOf('=') + 1), "password", PASSWORD)
                .expect(303);
        return visitor;
    }
}
