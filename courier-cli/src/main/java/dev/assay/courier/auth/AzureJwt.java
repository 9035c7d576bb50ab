package dev.assay.courier.auth;

import dev.assay.adapters.yaml.text.WebUrl;
import dev.assay.courier.api.Answer;
import dev.assay.courier.api.Endpoints;
import dev.assay.courier.api.Provider;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Secret;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code azure_jwt} method: an Entra token, through a projected token, App Service or a VM's metadata service. */
record AzureJwt(
        @Nullable String tenant,
        @Nullable String clientId,
        @Nullable String resource,
        @Nullable Path tokenFile,
        URI authority,
        @Nullable AppService appService,
        URI imds)
        implements AuthMethod {
    static final List<String> KEYS =
            List.of("tenant_id", "client_id", "resource", "token_file", "authority_host", "imds_endpoint");

    private static final String USUAL_FILE = "/var/run/secrets/azure/tokens/azure-identity-token";

    /** Where App Service hands out tokens, and the header that it wants. */
    record AppService(URI endpoint, Secret header) {}

    static AzureJwt from(Section section) {
        String tenant = section.either("tenant_id", "AZURE_TENANT_ID", AzureJwt::checkedTenant)
                .orElse(null);
        String clientId =
                section.either("client_id", "AZURE_CLIENT_ID", text -> text).orElse(null);
        Path file = tokenFile(section);
        if (file != null && (tenant == null || clientId == null)) {
            throw tenant == null
                    ? section.missing("tenant_id", "AZURE_TENANT_ID")
                    : section.missing("client_id", "AZURE_CLIENT_ID");
        }
        return new AzureJwt(
                tenant,
                clientId,
                section.word("resource"),
                file,
                section.either("authority_host", "AZURE_AUTHORITY_HOST", Endpoints::base)
                        .orElse(URI.create("https://login.microsoftonline.com")),
                section.variable("IDENTITY_HEADER")
                        .flatMap(header -> section.variable("IDENTITY_ENDPOINT", WebUrl::parse)
                                .map(url -> new AppService(url, new Secret(header))))
                        .orElse(null),
                section.either("imds_endpoint", "AZURE_POD_IDENTITY_AUTHORITY_HOST", WebUrl::base)
                        .orElse(URI.create("http://169.254.169.254")));
    }

    /** The usual path counts only if the file is there, so that one configuration serves pods and machines. */
    private static @Nullable Path tokenFile(Section section) {
        Path usual = Path.of(USUAL_FILE);
        Path configured = section.path("token_file");
        if (configured != null && (!configured.equals(usual) || Files.exists(usual))) {
            return configured;
        }
        return section.variable("AZURE_FEDERATED_TOKEN_FILE").map(Path::of).orElse(Files.exists(usual) ? usual : null);
    }

    private static String checkedTenant(String text) {
        if (!text.matches("[A-Za-z0-9][A-Za-z0-9.-]*")) {
            throw new InvalidInputException(Printable.quoted(text) + " is not a tenant's id or domain");
        }
        return text;
    }

    @Override
    public Map<String, Secret> credentials(Context context) {
        String audience = context.audience(resource);
        if (tokenFile != null) {
            return Map.of("token", exchange(Jwts.inFile(tokenFile, context.host()), audience, context));
        }
        return Map.of(
                "token",
                appService != null ? fromAppService(appService, audience, context) : fromMachine(audience, context));
    }

    private Secret exchange(Secret assertion, String audience, Context context) {
        String form = Provider.form(
                "grant_type",
                "client_credentials",
                "client_id",
                clientId,
                "scope",
                audience + "/.default",
                "client_assertion_type",
                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                "client_assertion",
                assertion.reveal());
        URI url = URI.create(authority + "/" + tenant + "/oauth2/v2.0/token");
        return Jwts.inAnswer("Entra", context.provider("Entra").send(Provider.post(url, form)), "access_token");
    }

    private Secret fromAppService(AppService service, String audience, Context context) {
        String name = "App Service's identity endpoint";
        HttpRequest.Builder request = Provider.get(service.endpoint(), query("2019-08-01", audience))
                .header(
                        "X-IDENTITY-HEADER",
                        Provider.headerValue("IDENTITY_HEADER", service.header().reveal()));
        return Jwts.inAnswer(name, context.provider(name).send(request), "access_token");
    }

    private Secret fromMachine(String audience, Context context) {
        String name = "Azure's metadata service";
        HttpRequest.Builder request = Provider.get(
                        URI.create(imds + "/metadata/identity/oauth2/token"), query("2018-02-01", audience))
                .header("Metadata", "true");
        Answer answer = context.provider(name)
                .send(request, status -> status == 404 || status == 410 || status == 429 || status >= 500);
        return Jwts.inAnswer(name, answer, "access_token");
    }

    private String query(String version, String audience) {
        return Provider.form("api-version", version, "resource", audience, "client_id", clientId);
    }
}
