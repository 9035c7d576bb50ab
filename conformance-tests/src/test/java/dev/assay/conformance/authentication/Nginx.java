package dev.assay.conformance.authentication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.assay.conformance.support.Programs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** A real nginx on a loopback port. It ends TLS, asks for a client certificate, and reaches the server from 127.0.0.2. */
record Nginx(Process process) implements AutoCloseable {
    static final String ADDRESS = "127.0.0.2";

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Its own certificate is {@code proxy.crt} in the directory. */
    static Nginx start(Path directory, int port, URI upstream) throws IOException {
        Programs.tool(
                        directory,
                        "openssl",
                        "req",
                        "-x509",
                        "-nodes",
                        "-subj",
                        "/CN=proxy",
                        "-addext",
                        "subjectAltName=IP:127.0.0.1",
                        "-newkey",
                        "rsa:2048",
                        "-keyout",
                        "proxy.key",
                        "-out",
                        "proxy.crt")
                .succeeded();
        Path config = Files.writeString(directory.resolve("nginx.conf"), """
                daemon off;
                master_process off;
                pid nginx.pid;
                events {}
                http {
                  access_log off;
                  client_body_temp_path body; proxy_temp_path proxy; fastcgi_temp_path fastcgi;
                  uwsgi_temp_path uwsgi; scgi_temp_path scgi;
                  server {
                    listen 127.0.0.1:%d ssl;
                    ssl_certificate proxy.crt;
                    ssl_certificate_key proxy.key;
                    ssl_verify_client optional_no_ca;
                    proxy_bind %s;
                    proxy_set_header X-Client-Cert $ssl_client_escaped_cert;
                    proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;
                    location / { proxy_pass %s; }
                    location /strict/ {
                      if ($ssl_client_verify = NONE) { return 403; }
                      proxy_pass %3$s/;
                    }
                  }
                }
                """.formatted(port, ADDRESS, upstream));
        Path log = directory.resolve("nginx.log");
        Process process = new ProcessBuilder(
                        Programs.toolCommand("nginx", "-e", "stderr", "-p", directory, "-c", config))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Nginx nginx = new Nginx(process);
        try {
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> !process.isAlive() || Files.exists(directory.resolve("nginx.pid")));
            assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
            return nginx;
        } catch (RuntimeException e) {
            nginx.close();
            throw e;
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
