package dev.assay.domain.decision;

import dev.assay.domain.identifier.Cidr;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.policy.Action;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.San;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.rule.BlockSubdomains;
import dev.assay.domain.rule.Rule;
import java.net.URI;
import java.util.List;

/** Scopes and some of the rules, the slow and obvious way, on plain strings. It knows only new issuance. */
final class NaiveModel {

    private NaiveModel() {}

    static boolean applies(Policy policy, CertificateRequest request) {
        boolean blocksSubdomains = policy.rules().stream().anyMatch(held -> held.rule() instanceof BlockSubdomains);
        return policy.enabled()
                && policy.actions().contains(Action.GENERATE)
                && policy.domains().entries().stream()
                        .anyMatch(entry -> request.sans().stream()
                                .anyMatch(san -> inside(san, entry)
                                        || wildcardMeets(san, entry)
                                        || (blocksSubdomains && below(san, entry))));
    }

    static boolean keeps(Rule rule, List<String> scope, Csr sent, CertificateRequest request) {
        List<San> sans = request.sans();
        String value = rule.values().values().stream()
                .map(values -> values.get(0))
                .findFirst()
                .orElse("");
        return switch (rule.type().name()) {
            case "disable_wildcard" ->
                sans.stream().noneMatch(san -> san.value().contains("*"));
            case "block_subdomains" ->
                sans.stream()
                        .allMatch(san ->
                                scope.contains(domain(san)) || scope.stream().noneMatch(entry -> below(san, entry)));
            case "block_other_domains" ->
                sans.stream()
                        .allMatch(san ->
                                san.kind() != San.Kind.DNS || scope.stream().anyMatch(entry -> inside(san, entry)));
            case "block_ip_in_san" -> sans.stream().noneMatch(san -> san.kind() == San.Kind.IP);
            case "block_email_in_san" -> sans.stream().noneMatch(san -> san.kind() == San.Kind.EMAIL);
            case "require_san" -> !sent.sans().isEmpty();
            case "enforce_domain_suffix" -> sans.stream().allMatch(san -> ("." + domain(san)).endsWith("." + value));
            case "enforce_max_san_count" -> sans.size() <= Integer.parseInt(value);
            case "enforce_max_validity" -> request.validity().length().toDays() <= Integer.parseInt(value);
            case "enforce_min_validity" -> request.validity().length().toDays() >= Integer.parseInt(value);
            case "enforce_integration_ca" -> request.issuer().name().equals(value);
            case "set_certificate_authority" -> request.issuer().id().equals(value);
            case "enforce_values" ->
                request.subject().values(SubjectField.ORGANIZATION).equals(List.of(value));
            default -> throw new IllegalArgumentException("no model of " + rule);
        };
    }

    private static boolean inside(San san, String entry) {
        if (entry.contains("/")) {
            return san.kind() == San.Kind.IP && Cidr.parse(entry).contains(IpAddress.parse(san.value()));
        }
        return entry.equals("*") || domain(san).equals(apex(entry)) || (entry.startsWith("*.") && below(san, entry));
    }

    private static boolean wildcardMeets(San san, String entry) {
        return san.value().equals(apex(entry).replaceFirst("^[^.]+", "*"));
    }

    private static boolean below(San san, String entry) {
        return domain(san).endsWith("." + apex(entry));
    }

    private static String apex(String entry) {
        return entry.replaceFirst("^\\*\\.", "");
    }

    private static String domain(San san) {
        return switch (san.kind()) {
            case DNS -> san.value();
            case IP -> "";
            case EMAIL -> san.value().replaceFirst(".*@", "");
            case URI -> URI.create(san.value()).getHost();
        };
    }
}
