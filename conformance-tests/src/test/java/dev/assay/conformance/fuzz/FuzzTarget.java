package dev.assay.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.adapters.yaml.cases.CaseFile;
import dev.assay.adapters.yaml.config.ServerConfigFile;
import dev.assay.adapters.yaml.names.AllowListFile;
import dev.assay.adapters.yaml.names.BlockListFile;
import dev.assay.adapters.yaml.policy.PolicyFiles;
import dev.assay.conformance.support.Csrs;
import dev.assay.courier.config.ConfigFile;
import dev.assay.domain.decision.BaselineCode;
import dev.assay.domain.decision.Circumstances;
import dev.assay.domain.decision.DecisionEngine;
import dev.assay.domain.decision.History;
import dev.assay.domain.decision.Issuers;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.identifier.Cidr;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.identifier.NameCleaner;
import dev.assay.domain.identifier.NameCode;
import dev.assay.domain.identifier.PublicSuffixList;
import dev.assay.domain.key.KeyChecks;
import dev.assay.domain.key.KeySettings;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyIndex;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import dev.assay.domain.scope.Scope;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.IDN;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The parsers, each with what must hold of anything that it accepts. */
enum FuzzTarget {
    NAMES,
    ADDRESSES,
    PUNYCODE,
    CSR,
    PEM,
    POLICY,
    LISTS,
    CONFIG,
    COURIER_CONFIG,
    CASES;

    private static final IdentifierAuthority AUTHORITY = IdentifierAuthority.withDefaults();
    private static final SavedPki PKI = new SavedPki();
    private static final PolicyFiles POLICIES = new PolicyFiles();
    private static final Path SCRATCH = scratch();
    private static final Circumstances CIRCUMSTANCES =
            new Circumstances(Instant.EPOCH, "fuzzer", Grants.ALL, Set.of("localhost"), Issuers.assuming(null));
    private static final Csr SAMPLE =
            PKI.readCsr(Csrs.of("www.example.com", "*.example.net").getBytes(UTF_8));

    /** Whether the input is read. Any failure but a refusal in one printable line is thrown. */
    boolean accepts(byte[] input) {
        String text = new String(input, UTF_8);
        return switch (this) {
            case NAMES -> any(name(text), reads(() -> grantAndScope(text)));
            case ADDRESSES -> any(address(text), reads(() -> network(text)));
            case PUNYCODE -> punycode(text);
            case CSR -> reads(() -> decide(PKI.readCsr(input), List.of()));
            case PEM -> any(reads(() -> PKI.readCertificates(input)), reads(() -> PrivateKeys.read(input)));
            case POLICY -> reads(() -> policies(input));
            case LISTS ->
                any(
                        reads(() -> BlockListFile.load(saved(input))),
                        reads(() -> AllowListFile.load(SCRATCH)),
                        reads(() -> PublicSuffixList.parse(text).suffixOf("www.example.co.uk")));
            case CONFIG -> reads(() -> ServerConfigFile.load(saved(input), Map.of("NAME", "corp")));
            case COURIER_CONFIG -> reads(() -> ConfigFile.load(saved(input), Map.of("NAME", "corp")));
            case CASES -> reads(() -> new CaseFile(PKI).load(saved(input)));
        };
    }

    @Override
    public String toString() {
        return Ascii.fold(name());
    }

    /** Unlike {@code ||}, it lets every parser run. */
    private static boolean any(Boolean... accepted) {
        return List.of(accepted).contains(true);
    }

    private static boolean reads(Runnable parser) {
        try {
            parser.run();
            return true;
        } catch (InvalidInputException refusal) {
            String message = refusal.getMessage();
            holds(!message.isBlank() && Printable.of(message).equals(message), "not one printable line", message);
            return false;
        }
    }

    private static boolean name(String text) {
        String cleaned = NameCleaner.clean(text);
        boolean accepted = AUTHORITY.checkDns(cleaned) == null;
        holds(
                !accepted || cleaned.matches("(?=.{3,253}$)(\\*\\.)?([a-z0-9-]{1,63}\\.)+[a-z0-9-]+"),
                "no host name",
                text);
        holds(AUTHORITY.checkDns(text) != null || cleaned.equals(text), "accepted, but not clean", text);
        Subject subject = Subject.EMPTY.with(SubjectField.COMMON_NAME, text);
        List<San> sans = List.of(San.dns(text), San.email(text), San.uri(text));
        decide(new Csr(subject, sans, SAMPLE.key(), Usages.NONE, Digest.SHA256, true, Csr.Extras.NONE), List.of());
        return accepted || AUTHORITY.checkEmail(NameCleaner.cleanEmail(text)) == null;
    }

    private static void grantAndScope(String text) {
        reads(() -> {
            Scope scope = Scope.parse(List.of(text));
            holds(Scope.parse(scope.entries()).equals(scope), "the scope reads back as another", text);
        });
        Grants grants = Grants.parse(List.of(text));
        holds(
                reads(() -> holds(Grants.parse(grants.entries()).equals(grants), "reads back as another", text)),
                "the grant does not read back",
                text);
        grants.nameConstraints(Set.of("ca.example.com"));
    }

    private static boolean address(String text) {
        IpAddress address = IpAddress.parse(text);
        boolean canonical = address != null && address.toString().equals(text);
        NameCode code = AUTHORITY.checkIp(text);
        holds(canonical == (code == null || code == NameCode.IP_RESERVED), "check and parser disagree", text);
        if (address == null) {
            return false;
        }
        holds(address.equals(IpAddress.parse(address.toString())), "its text reads back as another", text);
        holds(address.equals(IpAddress.of(address.bytes())), "its bytes read back as another", text);
        return true;
    }

    private static void network(String text) {
        Cidr network = Cidr.parse(text);
        holds(network.equals(Cidr.parse(network.toString())), "reads back as another", text);
    }

    /** Where IDNA2003 maps nothing away, the JDK is a second opinion on both directions. */
    private static boolean punycode(String text) {
        String encoded = NameCleaner.clean(text + ".com");
        if (text.matches("[a-zа-я一-龥]{1,12}")) {
            holds(encoded.equals(IDN.toASCII(text + ".com")), "the JDK encodes it otherwise", text);
            holds(AUTHORITY.checkDns(encoded) == null, "its encoding does not decode", text);
        }
        return any(AUTHORITY.checkDns("xn--" + text + ".com") == null, AUTHORITY.checkDns(encoded) == null);
    }

    private static void policies(byte[] input) {
        List<Policy> policies = POLICIES.read("input", input);
        for (Policy policy : policies) {
            for (String written : List.of(POLICIES.write(policy), POLICIES.writeJson(policy))) {
                List<Policy> again = new ArrayList<>();
                reads(() -> again.addAll(POLICIES.read("written", written.getBytes(UTF_8))));
                holds(again.equals(List.of(policy)), "does not read back", written);
            }
        }
        decide(SAMPLE, policies);
    }

    private static void decide(Csr csr, List<Policy> policies) {
        DecisionEngine engine =
                new DecisionEngine(AUTHORITY, new KeyChecks(KeySettings.DEFAULTS), PolicyIndex.of(policies), false);
        for (Violation found : engine.decide(csr, OrderOptions.DEFAULTS, CIRCUMSTANCES, History.NONE)
                .decision()
                .violations()) {
            holds(!found.code().equals(BaselineCode.INTERNAL_ERROR.toString()), "a rule failed", found.message());
            holds(Printable.of(found.message()).equals(found.message()), "not one printable line", found.message());
        }
    }

    /** Far cheaper than AssertJ, and so it leaves the time to the fuzzer. */
    private static void holds(boolean condition, String fault, String text) {
        if (!condition) {
            throw new AssertionError(fault + ": " + Printable.of(text));
        }
    }

    private static Path saved(byte[] input) {
        try {
            return Files.write(SCRATCH, input);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path scratch() {
        try {
            Path file = Files.createTempFile("assay-fuzz", ".yaml");
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
