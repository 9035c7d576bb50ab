package dev.assay.courier.config;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.identifier.NameCleaner;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import dev.assay.domain.scope.Name;
import dev.assay.domain.scope.TypedNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The names, subject and key settings of a {@code certificate} section, cleaned as the server will see them. */
final class WantedSection {
    private static final int MOST_NAMES = 1000;
    private static final List<SubjectField> SUBJECT_FIELDS = Arrays.stream(SubjectField.values())
            .filter(field -> field != SubjectField.COMMON_NAME)
            .toList();

    private WantedSection() {}

    static Wanted read(YamlNode certificate) {
        List<Subject.Attribute> subject = subject(certificate.get("subject"));
        Set<San> sans = new LinkedHashSet<>();
        certificate.find("common_name").ifPresent(commonName -> addCommonName(commonName, subject, sans));
        certificate.get("sans").list().forEach(item -> sans.add(item.parse(TypedNames::san)));
        if (sans.isEmpty() && certificate.find("common_name").isEmpty()) {
            throw certificate.get("common_name").error("is required, unless sans has a name");
        }
        if (sans.size() > MOST_NAMES) {
            throw certificate.get("sans").error("has " + sans.size() + " names, more than the limit of 1,000");
        }
        return new Wanted(
                new Subject(subject),
                List.copyOf(sans),
                certificate
                        .find("key_algorithm")
                        .map(value -> value.parse(KeyAlgorithm::parse))
                        .orElse(KeyAlgorithm.EC_P256),
                new Usages(
                        each(certificate.get("key_usage"), KeyUsage::parse),
                        each(certificate.get("extended_key_usage"), ExtendedKeyUsage::parse),
                        false),
                isPlatformKey(certificate));
    }

    private static boolean isPlatformKey(YamlNode certificate) {
        boolean local =
                certificate.find("generate_keys_locally").map(YamlNode::bool).orElse(true);
        if (!local && certificate.find("reuse_key").map(YamlNode::bool).orElse(false)) {
            throw certificate
                    .get("reuse_key")
                    .error("needs generate_keys_locally: true; the server makes a new key for each order");
        }
        return !local;
    }

    /** A name goes into the SANs too, and only there when a Common Name cannot hold it. */
    private static void addCommonName(YamlNode node, List<Subject.Attribute> subject, Set<San> sans) {
        String text = NameCleaner.trim(node.word());
        if (Name.ofCommonName(text) == null) {
            subject.add(attribute(SubjectField.COMMON_NAME, text, node));
            return;
        }
        San san = node.parse(TypedNames::san);
        sans.add(san);
        if (san.kind() != San.Kind.URI && san.value().length() <= SubjectField.COMMON_NAME.maxLength()) {
            subject.add(attribute(SubjectField.COMMON_NAME, san.value(), node));
        }
    }

    private static List<Subject.Attribute> subject(YamlNode node) {
        node.allowOnly(SUBJECT_FIELDS.stream().map(SubjectField::toString).toList());
        List<Subject.Attribute> attributes = new ArrayList<>();
        for (SubjectField field : SUBJECT_FIELDS) {
            node.get(field.toString()).list().forEach(value -> attributes.add(attribute(field, value.word(), value)));
        }
        return attributes;
    }

    private static Subject.Attribute attribute(SubjectField field, String value, YamlNode place) {
        String fault = field.faultIn(value);
        if (fault != null) {
            throw place.error(fault);
        }
        return new Subject.Attribute(field, value);
    }

    private static <T> Set<T> each(YamlNode list, Function<String, T> parser) {
        return list.list().stream().map(item -> item.parse(parser)).collect(Collectors.toSet());
    }
}
