package dev.assay.adapters.http.outbound.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.http.outbound.BoundedClient;
import dev.assay.domain.courier.AwsTrust;
import dev.assay.domain.courier.BadProofException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Secret;
import dev.assay.ports.out.identity.SecurityTokenService;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.util.Optional;
import java.util.Set;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Shows a token to STS with {@code AssumeRoleWithWebIdentity}. The credentials that come back can do nothing, and are dropped. */
public final class AwsSts implements SecurityTokenService {
    private static final String DENY_ALL =
            "{\"Version\":\"2012-10-17\",\"Statement\":[{\"Effect\":\"Deny\",\"Action\":\"*\",\"Resource\":\"*\"}]}";
    private static final Set<String> PASSING = Set.of("IDPCommunicationError", "Throttling");
    private static final int ATTEMPTS = 2;

    private final ProviderClient client = new ProviderClient();
    private final @Nullable URI override;

    /** With no override, each record's region gives the address. */
    public AwsSts(@Nullable URI override) {
        this.override = override;
    }

    @Override
    public AwsTrust.Vouched vouchFor(Secret token, AwsTrust trust) {
        for (int attempt = 1; ; attempt++) {
            BoundedClient.Reply reply = ask(token, trust);
            Optional<Document> xml = parse(reply.body());
            if (reply.status() == 200) {
                return new AwsTrust.Vouched(
                        text(xml, "SubjectFromWebIdentityToken"), text(xml, "Audience"), text(xml, "Provider"));
            }
            String code = text(xml, "Code");
            if (attempt == ATTEMPTS || (reply.status() < 500 && !PASSING.contains(code))) {
                throw new BadProofException("STS refused the token: " + reply + " " + Printable.quoted(code));
            }
        }
    }

    private BoundedClient.Reply ask(Secret token, AwsTrust trust) {
        URI url = override == null ? trust.sts() : override;
        String form = "Action=AssumeRoleWithWebIdentity&Version=2011-06-15&RoleSessionName=assay&DurationSeconds=900"
                + "&RoleArn=" + URLEncoder.encode(trust.roleArn(), UTF_8)
                + "&Policy=" + URLEncoder.encode(DENY_ALL, UTF_8)
                + "&WebIdentityToken=" + URLEncoder.encode(token.reveal(), UTF_8);
        try {
            return client.send(HttpRequest.newBuilder(url)
                    .header("Content-Type", "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString(form)));
        } catch (IOException e) {
            throw new BadProofException("STS cannot be reached at " + url + ": " + e.getMessage(), e);
        }
    }

    private static Optional<Document> parse(String xml) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return Optional.of(builder.parse(new InputSource(new StringReader(xml))));
        } catch (ParserConfigurationException | SAXException | IOException notXml) {
            return Optional.empty();
        }
    }

    /** Empty when there is no such element, which matches nothing that a record pins. */
    private static String text(Optional<Document> xml, String element) {
        return xml.map(document -> document.getElementsByTagName(element).item(0))
                .map(Node::getTextContent)
                .orElse("");
    }
}
