package dev.assay.courier.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.yaml.text.WebUrl;
import dev.assay.courier.api.Answer;
import dev.assay.courier.api.Endpoints;
import dev.assay.courier.api.Provider;
import dev.assay.courier.host.CourierException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Secret;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The {@code azure_arc} method: the Arc agent gives a token to whoever can read the file that it names. */
record AzureArc(URI endpoint, String resource, Path challengeDirectory) implements AuthMethod {
    static final List<String> KEYS = List.of("resource", "himds_port", "challenge_directory");

    private static final String NAME = "the Azure Arc agent";
    private static final String CHALLENGE = "Basic realm=";
    private static final int USUAL_PORT = 40_342;
    private static final int LARGEST_CHALLENGE = 4096;

    static AzureArc from(Section section) {
        URI endpoint = section.auth()
                .find("himds_port")
                .map(port -> onPort(port.integer(1, 65_535)))
                .or(() -> section.variable("IMDS_ENDPOINT")
                        .flatMap(arc -> section.variable(
                                "IDENTITY_ENDPOINT", text -> Endpoints.confidential(WebUrl.parse(text)))))
                .orElse(onPort(USUAL_PORT));
        Path usual = System.getProperty("os.name").startsWith("Windows")
                ? Path.of(
                        section.variable("ProgramData").orElse("C:\\ProgramData"),
                        "AzureConnectedMachineAgent",
                        "Tokens")
                : Path.of("/var/opt/azcmagent/tokens");
        return new AzureArc(
                endpoint,
                Objects.requireNonNullElse(section.word("resource"), "https://management.azure.com/"),
                Objects.requireNonNullElse(section.path("challenge_directory"), usual)
                        .normalize());
    }

    private static URI onPort(int port) {
        return URI.create("http://127.0.0.1:" + port + "/metadata/identity/oauth2/token");
    }

    @Override
    public Map<String, Secret> credentials(Context context) {
        Provider agent = context.provider(NAME);
        HttpRequest.Builder request = Provider.get(
                        endpoint, Provider.form("api-version", "2020-06-01", "resource", resource))
                .header("Metadata", "true");
        Answer first = agent.send(request);
        String challenge = first.headers().firstValue("WWW-Authenticate").orElse("");
        if (first.status() != 401 || !challenge.startsWith(CHALLENGE)) {
            throw new CourierException(NAME + " sent no challenge: " + first);
        }
        String secret = Provider.headerValue("the challenge file", read(challenge.substring(CHALLENGE.length())));
        return Map.of(
                "token",
                Jwts.inAnswer(NAME, agent.send(request.header("Authorization", "Basic " + secret)), "access_token"));
    }

    /** Without these checks, whoever holds the port could have the courier send it any file. */
    private String read(String named) {
        try {
            Path file = Path.of(named);
            if (!challengeDirectory.equals(file.getParent()) || !named.endsWith(".key")) {
                throw illegitimate(named, "it is not a .key file in " + challengeDirectory);
            }
            if (!Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                    .isRegularFile()) {
                throw illegitimate(named, "it is not a regular file");
            }
            try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
                byte[] content = in.readNBytes(LARGEST_CHALLENGE + 1);
                if (content.length > LARGEST_CHALLENGE) {
                    throw illegitimate(named, "it is larger than " + LARGEST_CHALLENGE + " bytes");
                }
                return new String(content, UTF_8).strip();
            }
        } catch (InvalidPathException e) {
            throw illegitimate(named, "it is not a path");
        } catch (IOException e) {
            throw CourierException.of("cannot read the challenge file, which needs root or the group himds", e);
        }
    }

    private static CourierException illegitimate(String named, String reason) {
        return new CourierException("refusing the challenge file " + Printable.quoted(named) + ": " + reason);
    }
}
