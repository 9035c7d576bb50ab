package dev.assay.adapters.yaml.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.ports.in.cases.Question;
import dev.assay.ports.out.pki.PkiReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the {@code request} of a case. */
final class RequestReader {

    private static final List<String> OPTIONS =
            List.of("validity_days", "certificate_authority", "digest", "certificate_transparency");
    private static final List<String> FIELDS = Stream.concat(
                    Stream.of(SubjectField.values()).map(String::valueOf),
                    Stream.of("sans", "key_algorithm", "key_usage", "extended_key_usage", "is_ca"))
            .toList();
    private static final List<String> KEYS =
            Stream.of(List.of("csr"), FIELDS, OPTIONS).flatMap(List::stream).toList();

    private final PkiReader pki;
    private final Function<YamlNode, Path> files;

    RequestReader(PkiReader pki, Function<YamlNode, Path> files) {
        this.files = files;
        this.pki = pki;
    }

    Question.Request read(YamlNode node) {
        node.allowOnly(KEYS);
        YamlNode csr = node.get("csr");
        if (csr.isAbsent()) {
            return fields(node);
        }
        for (String key : FIELDS) {
            if (node.find(key).isPresent()) {
                throw node.get(key).error("cannot stand beside csr, which says it already");
            }
        }
        byte[] saved = saved(csr);
        return new Question.SavedCsr(Bytes.of(saved), csr.within(() -> pki.readCsr(saved)), options(node));
    }

    /** A name as a CSR would hold it, not cleaned. Without {@code dns:} or the like in front, its form tells its kind. */
    static San san(String text) {
        int colon = text.indexOf(':');
        String prefix = Ascii.fold(text.substring(0, Math.max(colon, 0)));
        boolean prefixed = Stream.of(San.Kind.values()).map(String::valueOf).anyMatch(prefix::equals);
        San san = prefixed ? San.parse(text) : new San(kindByForm(text), text);
        if (san.kind() != San.Kind.IP) {
            return san;
        }
        IpAddress address = IpAddress.parse(san.value());
        if (address == null) {
            throw new InvalidInputException(Printable.quoted(san.value()) + " is not an IP address");
        }
        return San.ip(address.toString());
    }

    private static San.Kind kindByForm(String text) {
        if (text.contains("://")) {
            return San.Kind.URI;
        }
        if (text.contains("@")) {
            return San.Kind.EMAIL;
        }
        return IpAddress.parse(text) == null ? San.Kind.DNS : San.Kind.IP;
    }

    /** What is long or has several lines is never taken for a path, since an error would show it, and it may be a key. */
    private byte[] saved(YamlNode csr) {
        String text = csr.word();
        if (text.contains("-----") || text.contains("\n") || text.matches("M[A-Za-z0-9+/= ]{60,}")) {
            return text.getBytes(UTF_8);
        }
        Path file = files.apply(csr);
        return csr.within(() -> TextFile.bytes(file, TextFile.MIB));
    }

    private static Question.Fields fields(YamlNode node) {
        List<Subject.Attribute> attributes = new ArrayList<>();
        for (SubjectField field : SubjectField.values()) {
            node.get(field.toString()).texts().forEach(value -> attributes.add(new Subject.Attribute(field, value)));
        }
        return new Question.Fields(
                new Subject(attributes),
                node.get("sans").each(RequestReader::san),
                node.find("key_algorithm")
                        .map(key -> key.parse(KeyAlgorithm::parse))
                        .orElse(KeyAlgorithm.EC_P256),
                new Usages(
                        Set.copyOf(node.get("key_usage").each(KeyUsage::parse)),
                        Set.copyOf(node.get("extended_key_usage").each(ExtendedKeyUsage::parse)),
                        node.find("is_ca").map(YamlNode::bool).orElse(false)),
                options(node));
    }

    private static OrderOptions options(YamlNode node) {
        return new OrderOptions(
                node.find("validity_days")
                        .map(days -> days.integer(1, OrderOptions.MAX_VALIDITY_DAYS))
                        .orElse(null),
                node.find("certificate_authority").map(YamlNode::word).orElse(null),
                node.find("digest").map(digest -> digest.parse(Digest::parse)).orElse(null),
                node.find("certificate_transparency").map(YamlNode::bool).orElse(false));
    }
}
