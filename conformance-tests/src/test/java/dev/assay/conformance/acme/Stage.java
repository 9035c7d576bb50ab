package dev.assay.conformance.acme;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.LocalDns;
import dev.assay.conformance.support.Programs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** One server, with open registration, that validates against a local DNS server and two free loopback ports. */
record Stage(LiveServer server, LocalDns dns, int httpPort, int tlsPort, Path allowList) {
    private static Stage shared;

    static synchronized Stage shared() {
        if (shared == null) {
            try {
                shared = start(Programs.CHECKOUT.resolve("conformance-tests/target/servers/" + UUID.randomUUID()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return shared;
    }

    private static Stage start(Path directory) throws IOException {
        LocalDns dns = LocalDns.start("example.com");
        int httpPort = freePort();
        int tlsPort = freePort();
        Path allowList = Files.writeString(Files.createDirectories(directory).resolve("allow.json"), "{}");
        Files.writeString(directory.resolve("assay.yaml"), """
                names:
                  internal_suffixes: [internal]
                  private_networks: [127.0.0.0/8]
                challenges:
                  types: [http-01, dns-01, tls-alpn-01]
                  allow_list: allow.json
                  http_port: %d
                  tls_port: %d
                  resolvers: ["%s"]
                  allow_loopback: true
                  caa_identities: [ca.example.net]
                  open_registration: true
                """.formatted(httpPort, tlsPort, dns.address()));
        return new Stage(LiveServer.start(directory), dns, httpPort, tlsPort, allowList);
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Answers every request on the loopback port, until it is stopped. */
    static HttpServer serve(int port, HttpHandler handler) throws IOException {
        HttpServer web = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        web.createContext("/", exchange -> {
            try (exchange) {
                handler.handle(exchange);
            }
        });
        web.start();
        return web;
    }

    /** Answers with the text, in chunks. */
    static HttpHandler text(String body) {
        return exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
        };
    }
}
