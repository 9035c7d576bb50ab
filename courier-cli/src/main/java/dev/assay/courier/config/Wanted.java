package dev.assay.courier.config;

import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.Usages;
import dev.assay.domain.text.Sha256;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What a certificate must hold. A change to any of it calls for a new one. */
public record Wanted(Subject subject, List<San> sans, KeyAlgorithm keyAlgorithm, Usages usages, boolean platformKey) {

    /** The same for the same wishes in any order. It is stored, so a new field may join in only when it is set. */
    public String fingerprint() {
        List<String> parts = new ArrayList<>(List.of("key:" + keyAlgorithm));
        subject.attributes().forEach(attribute -> parts.add(attribute.field() + ":" + attribute.value()));
        sans.forEach(san -> parts.add(san.toString()));
        usages.key().forEach(usage -> parts.add("usage:" + usage));
        usages.extended().forEach(usage -> parts.add("usage:" + usage));
        if (platformKey) {
            parts.add("key_source:platform");
        }
        Collections.sort(parts);
        return Sha256.hex(String.join("\n", parts));
    }
}
