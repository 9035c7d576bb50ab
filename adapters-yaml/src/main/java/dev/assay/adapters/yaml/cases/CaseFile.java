package dev.assay.adapters.yaml.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.adapters.yaml.text.YamlDocuments;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.identifier.Identifier;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.ports.in.cases.EarlierCertificate;
import dev.assay.ports.in.cases.PastedCases;
import dev.assay.ports.in.cases.PolicyCase;
import dev.assay.ports.in.cases.Question;
import dev.assay.ports.in.cases.Setting;
import dev.assay.ports.out.pki.PkiReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a file of test cases. Each document is a group: its cases inherit the keys that stand beside them. */
public final class CaseFile {

    private static final int MAX_BYTES = 32 * TextFile.MIB;
    private static final int MOST_DAYS = OrderOptions.MAX_VALIDITY_DAYS;
    private static final int USUAL_DAYS = 90;
    private static final List<String> INHERITED = List.of(
            "proves", "policies", "rules", "config", "blocklist", "grants", "server_names", "certificate_authorities");
    private static final List<String> GROUP_KEYS = with("cases");
    private static final List<String> CASE_KEYS = with("name", "request", "identifiers", "history", "expect");

    private final RequestReader requests;
    private final Function<YamlNode, Path> files;

    public CaseFile(PkiReader pki) {
        this(pki, YamlNode::existingFile);
    }

    private CaseFile(PkiReader pki, Function<YamlNode, Path> files) {
        this.requests = new RequestReader(pki, files);
        this.files = files;
    }

    /** A reader that refuses every path, so that a caller of the server learns nothing of its files. */
    public static PastedCases pasted(PkiReader pki) {
        CaseFile reader = new CaseFile(pki, node -> {
            throw node.error(
                    "names a file, which cases sent to the server cannot; it uses its own settings, and a CSR can be pasted");
        });
        return (sourceName, text) -> reader.read(YamlDocuments.parse(text.getBytes(UTF_8), sourceName), sourceName);
    }

    /** Throws an {@link InvalidInputException} with the file and line of the first fault. */
    public List<PolicyCase> load(Path file) {
        return read(YamlDocuments.read(file, MAX_BYTES), file.toString());
    }

    private List<PolicyCase> read(List<YamlNode> documents, String file) {
        List<PolicyCase> cases = new ArrayList<>();
        for (YamlNode document : documents) {
            YamlNode listed = document.allowOnly(GROUP_KEYS).required("cases");
            if (listed.list().isEmpty()) {
                throw listed.error("is empty");
            }
            Setting shared = SettingReader.read(document, SettingReader.UNSET, files);
            listed.list().forEach(node -> cases.add(policyCase(node, document, shared)));
        }
        if (cases.isEmpty()) {
            throw new InvalidInputException("holds no case").at(Printable.of(file));
        }
        return cases;
    }

    private PolicyCase policyCase(YamlNode node, YamlNode group, Setting shared) {
        node.allowOnly(CASE_KEYS);
        Question question = question(node);
        return new PolicyCase(
                node.get("name").word(),
                node.find("proves")
                        .or(() -> group.find("proves"))
                        .map(YamlNode::word)
                        .orElse(""),
                node.file(),
                node.line(),
                SettingReader.read(node, shared, files),
                question,
                node.get("history").list().stream()
                        .map(entry -> earlier(entry, question))
                        .toList(),
                ExpectationReader.read(node.required("expect"), question));
    }

    private Question question(YamlNode node) {
        YamlNode identifiers = node.get("identifiers");
        if (identifiers.isAbsent()) {
            return requests.read(node.required("request"));
        }
        if (node.find("request").isPresent()) {
            throw identifiers.error("cannot stand beside request; give one of the two");
        }
        if (identifiers.list().isEmpty()) {
            throw identifiers.error("is empty");
        }
        return new Question.Identifiers(
                identifiers.list().stream().map(CaseFile::identifier).toList());
    }

    private static Identifier identifier(YamlNode node) {
        String[] parts = node.text().split(":", 2);
        if (parts.length < 2) {
            throw node.error("needs its type in front, as in dns:www.example.com");
        }
        return new Identifier(parts[0], parts[1]);
    }

    private EarlierCertificate earlier(YamlNode node, Question question) {
        if (!(question instanceof Question.Request same)) {
            throw node.error("needs a request; identifiers have no history");
        }
        node.allowOnly("request", "days_ago", "days_left", "revoked");
        int daysAgo =
                node.find("days_ago").map(days -> days.integer(0, MOST_DAYS)).orElse(0);
        return new EarlierCertificate(
                node.find("request").map(requests::read).orElse(same),
                daysAgo,
                node.find("days_left")
                        .map(days -> days.integer(0, MOST_DAYS))
                        .orElse(Math.max(0, USUAL_DAYS - daysAgo)),
                node.find("revoked").map(YamlNode::bool).orElse(false));
    }

    private static List<String> with(String... own) {
        return Stream.concat(Stream.of(own), INHERITED.stream()).toList();
    }
}
