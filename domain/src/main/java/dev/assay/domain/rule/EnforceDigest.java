package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.Digest;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Keywords;
import java.util.List;
import java.util.Map;

/** Requires a signature digest of some strength. */
public record EnforceDigest(Digest digest) implements Rule {

    static final RuleType TYPE = new RuleType(
            "enforce_digest",
            "Requires a signature digest of some strength.",
            List.of(ValueSpec.choice(
                    "digest", "The weakest digest allowed.", List.of(Digest.SHA256, Digest.SHA384, Digest.SHA512))),
            EnforceDigest::from);

    static EnforceDigest from(RuleValues values) {
        return new EnforceDigest(values.required("digest", EnforceDigest::parse));
    }

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        if (request.digest().isWeakerThan(digest)) {
            findings.add(
                    Field.DIGEST,
                    "the digest is %s; %s or a stronger one is required".formatted(request.digest(), digest));
        }
    }

    private static Digest parse(String word) {
        List<String> choices = TYPE.values().get(0).choices();
        if (!choices.contains(Ascii.fold(word).replace("-", ""))) {
            throw new InvalidInputException(Keywords.unknown("digest", word, choices));
        }
        return Digest.parse(word);
    }

    @Override
    public RuleType type() {
        return TYPE;
    }

    @Override
    public Map<String, List<String>> values() {
        return Map.of("digest", List.of(digest.toString()));
    }
}
