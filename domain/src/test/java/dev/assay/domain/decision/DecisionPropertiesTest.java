package dev.assay.domain.decision;

import static dev.assay.domain.decision.Examples.words;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.domain.policy.Action;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyRule;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.rule.BlockSubdomains;
import dev.assay.domain.rule.Mode;
import dev.assay.domain.rule.SetCertificateAuthority;
import dev.assay.domain.scope.Scope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

/** Small alphabets make policies and requests meet often. */
@PropertyDefaults(tries = 500)
class DecisionPropertiesTest {

    private static final List<String> DOMAINS = List.of("a.io", "x.a.io", "y.a.io", "y.x.a.io", "xa.io", "b.io");
    private static final List<String> CHECKING_RULES = List.of(
            "disable_wildcard",
            "block_subdomains",
            "block_other_domains",
            "block_ip_in_san",
            "block_email_in_san",
            "require_san",
            "enforce_domain_suffix suffix=a.io",
            "enforce_max_san_count max_count=2",
            "enforce_max_validity max_days=30",
            "enforce_max_validity max_days=200",
            "enforce_min_validity min_days=100",
            "enforce_integration_ca integration_ca=Other");
    private static final List<String> FILLING_RULES = List.of(
            "enforce_values organization=A",
            "enforce_values organization=B",
            "set_certificate_authority certificate_authority_id=ca-1",
            "set_certificate_authority certificate_authority_id=ca-2");

    @Property(seed = "1")
    void theIndexAgreesWithTheNaiveModel(
            @ForAll("policies") List<Policy> policies, @ForAll("requests") String request) {
        Evaluation evaluation = decide(request, policies);

        assertThat(evaluation.decision().policies())
                .isEqualTo(policies.stream()
                        .filter(policy -> NaiveModel.applies(policy, evaluation.request()))
                        .map(Policy::name)
                        .toList());
    }

    @Property(seed = "2")
    void orderChangesNothing(
            @ForAll("policies") List<Policy> policies, @ForAll("requests") String request, @ForAll Random random) {
        List<Policy> shuffled = shuffled(policies, random).stream()
                .map(policy -> withRules(policy, shuffled(policy.rules(), random)))
                .toList();

        Evaluation before = decide(request, policies);
        Evaluation after = decide(String.join(" ", shuffled(words(request), random)), shuffled);

        assertThat(after.decision().outcome()).isEqualTo(before.decision().outcome());
        assertThat(after.decision().violations())
                .containsExactlyInAnyOrderElementsOf(before.decision().violations());
        assertThat(after.decision().applied()).isEqualTo(before.decision().applied());
        assertThat(after.profile()).isEqualTo(before.profile());
    }

    @Property(seed = "3", maxDiscardRatio = 20)
    void addingARuleThatFillsNothingNeverLiftsADenial(
            @ForAll("policies") List<Policy> policies,
            @ForAll("requests") String request,
            @ForAll("checkingRules") PolicyRule added) {
        Policy first = policies.get(0);
        // block_subdomains widens where its policy applies, and so where that policy's choice of CA is filled in.
        Assume.that(!(added.rule() instanceof BlockSubdomains)
                || first.rules().stream().noneMatch(held -> held.rule() instanceof SetCertificateAuthority));
        Assume.that(decide(request, policies).decision().outcome() == Outcome.DENIED);
        List<Policy> stricter = new ArrayList<>(policies);
        stricter.set(
                0,
                withRules(
                        first,
                        Stream.concat(first.rules().stream(), Stream.of(added)).toList()));

        assertThat(decide(request, stricter).decision().outcome()).isEqualTo(Outcome.DENIED);
    }

    @Property(seed = "4")
    void aRequestIsIssuedExactlyWhenItBreaksNoHardRule(
            @ForAll("policies") List<Policy> policies, @ForAll("requests") String request) {
        Evaluation evaluation = decide(request, policies);
        CertificateRequest signed = evaluation.request();

        boolean keepsAll = policies.stream()
                .filter(policy -> NaiveModel.applies(policy, signed))
                .allMatch(policy -> policy.rules().stream()
                        .filter(held -> held.mode() == Mode.HARD)
                        .allMatch(held -> NaiveModel.keeps(
                                held.rule(), policy.domains().entries(), Examples.csr(request), signed)));

        assertThat(evaluation.decision().outcome() != Outcome.DENIED).isEqualTo(keepsAll);
    }

    @Provide
    Arbitrary<List<Policy>> policies() {
        Arbitrary<String> entries = Arbitraries.frequencyOf(
                Tuple.of(4, domains("%s", "*.%s")),
                Tuple.of(1, Arbitraries.of("*", "*.io", "10.0.0.0/8", "10.1.0.0/16", "10.1.0.2")));
        Arbitrary<Policy> policy = Combinators.combine(
                        Arbitraries.frequency(Tuple.of(5, true), Tuple.of(1, false)),
                        entries.list().ofMinSize(1).ofMaxSize(3).map(Scope::parse),
                        Arbitraries.of(Action.class).set().ofMinSize(1),
                        Arbitraries.oneOf(checkingRules(), checkingRules(), rules(FILLING_RULES))
                                .list()
                                .ofMaxSize(4))
                .as((enabled, scope, actions, rules) -> new Policy("p", "", enabled, scope, actions, rules));
        return policy.list().ofMinSize(1).ofMaxSize(8).map(DecisionPropertiesTest::numbered);
    }

    @Provide
    Arbitrary<PolicyRule> checkingRules() {
        return rules(CHECKING_RULES);
    }

    @Provide
    Arbitrary<String> requests() {
        Arbitrary<String> sans = Arbitraries.oneOf(
                domains("dns:%s", "dns:*.%s"),
                domains("dns:%s", "email:m@%s", "uri:spiffe://%s/w"),
                Arbitraries.of("ip:10.1.0.2", "ip:10.1.9.9", "ip:10.2.0.2"));
        return Combinators.combine(
                        domains("CN=%s", "dns:%s", "dns:*.%s"),
                        sans.list().ofMaxSize(2),
                        Arbitraries.of("", "O=A"),
                        Arbitraries.of("", "days=30", "days=150"),
                        Arbitraries.of("", "ca=ca-2"))
                .as((first, more, subject, days, ca) ->
                        String.join(" ", first, String.join(" ", more), subject, days, ca));
    }

    private static Arbitrary<String> domains(String... forms) {
        return Combinators.combine(Arbitraries.of(forms), Arbitraries.of(DOMAINS))
                .as((form, domain) -> form.replace("%s", domain));
    }

    private static Arbitrary<PolicyRule> rules(List<String> rules) {
        return Combinators.combine(Arbitraries.of("", "soft "), Arbitraries.of(rules))
                .as((mode, rule) -> Examples.rule(mode + rule));
    }

    private static List<Policy> numbered(List<Policy> policies) {
        List<Policy> numbered = new ArrayList<>();
        for (Policy policy : policies) {
            numbered.add(new Policy(
                    "p" + numbered.size(), "", policy.enabled(), policy.domains(), policy.actions(), policy.rules()));
        }
        return numbered;
    }

    private static Policy withRules(Policy policy, List<PolicyRule> rules) {
        return new Policy(policy.name(), "", policy.enabled(), policy.domains(), policy.actions(), rules);
    }

    private static <T> List<T> shuffled(List<T> items, Random random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    private static Evaluation decide(String request, List<Policy> policies) {
        return Examples.decide(request, policies.toArray(Policy[]::new));
    }
}
