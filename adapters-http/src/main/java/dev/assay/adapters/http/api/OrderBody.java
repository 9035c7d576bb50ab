package dev.assay.adapters.http.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.http.json.Fields;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Tunnels;
import dev.assay.domain.bridge.BridgeRef;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.order.KeySource;
import dev.assay.domain.order.Submission;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import dev.assay.domain.scope.TypedNames;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.in.platform.PlatformRequest;
import dev.assay.ports.out.pki.KeyWrapper;
import dev.assay.ports.out.pki.PkiReader;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The body of an order or a decision: a CSR, or what a certificate for a platform key is to hold. */
record OrderBody(Fields fields, @Nullable BridgeRef bridge) {
    private static final List<String> COMMON =
            List.of("csr", "validity_days", "certificate_authority", "digest", "certificate_transparency", "renews");
    private static final List<String> IN_PLACE_OF_CSR =
            List.of("names", "subject", "key_usage", "extended_key_usage", "key_algorithm", "recipient_key");
    private static final String[] KNOWN =
            Stream.concat(COMMON.stream(), IN_PLACE_OF_CSR.stream()).toArray(String[]::new);

    static OrderBody of(Context context) {
        return new OrderBody(Bodies.fields(context).only(KNOWN), Tunnels.bridgeOf(context));
    }

    /** A body with both forms is refused, so that nothing is checked in one place and signed from another. */
    boolean asksForKey() {
        for (String field : IN_PLACE_OF_CSR) {
            if (fields.has(field)) {
                if (fields.has("csr")) {
                    throw new InvalidInputException(
                            field + " cannot stand beside csr, which says itself what is asked for");
                }
                return true;
            }
        }
        return false;
    }

    Submission submission(PkiReader reader) {
        OrderOptions options = options();
        if (!fields.has("csr")) {
            throw new InvalidInputException("csr is required, or names and recipient_key in its place");
        }
        Csr csr = fields.parsed("csr", text -> reader.readCsr(text.getBytes(UTF_8)));
        return new Submission(csr, options, KeySource.CSR, fields.optional("renews", Serial::parse), bridge);
    }

    PlatformRequest platformRequest() {
        return new PlatformRequest(
                Objects.requireNonNullElse(fields.optionalObject("subject", OrderBody::subject), Subject.EMPTY),
                each("names", TypedNames::san),
                new Usages(
                        Set.copyOf(each("key_usage", KeyUsage::parse)),
                        Set.copyOf(each("extended_key_usage", ExtendedKeyUsage::parse)),
                        false),
                Objects.requireNonNullElse(fields.optional("key_algorithm", KeyAlgorithm::parse), KeyAlgorithm.EC_P256),
                options(),
                fields.optional("renews", Serial::parse),
                bridge);
    }

    KeyWrapper.Recipient recipient(KeyWrapper wrapper) {
        KeyWrapper.Recipient recipient =
                fields.optionalObject("recipient_key", jwk -> wrapper.recipient(jwk.toString()));
        if (recipient == null) {
            throw new InvalidInputException(
                    "recipient_key is required without csr: the public JWK to which the new key is to be encrypted");
        }
        return recipient;
    }

    private OrderOptions options() {
        return new OrderOptions(
                fields.optionalInt("validity_days"),
                fields.optionalText("certificate_authority"),
                fields.optional("digest", Digest::parse),
                fields.flag("certificate_transparency"));
    }

    private <T> List<T> each(String field, Function<String, T> parser) {
        return fields.list(field, texts -> texts.stream().map(parser).toList());
    }

    /** A field has one value, or a list of them. */
    private static Subject subject(JsonNode json) {
        Fields subject = Fields.of("it", json)
                .only(Stream.of(SubjectField.values())
                        .map(SubjectField::toString)
                        .toArray(String[]::new));
        List<Subject.Attribute> attributes = new ArrayList<>();
        for (SubjectField field : SubjectField.values()) {
            String key = field.toString();
            if (subject.has(key)) {
                List<String> values = json.path(key).isArray() ? subject.texts(key) : List.of(subject.text(key));
                values.forEach(value -> attributes.add(new Subject.Attribute(field, value)));
            }
        }
        return new Subject(attributes);
    }
}
