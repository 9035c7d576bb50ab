package dev.assay.domain.decision;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.San;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What must be the same for one certificate to renew another, as text. Profiles are stored, so the form must not change.
 * Every value carries its length, so that no value can pass for two.
 */
final class Profile {

    private final StringBuilder text = new StringBuilder(256).append("v1");

    private Profile() {}

    static String of(String requesterId, CertificateRequest request) {
        Profile profile = new Profile();
        profile.add("requester", requesterId);
        List<San> sans = new ArrayList<>(request.sans());
        Collections.sort(sans);
        sans.forEach(san -> profile.add(san.kind(), san.value()));
        request.subject()
                .attributes()
                .forEach(attribute -> profile.add(attribute.field().abbreviation(), attribute.value()));
        request.usages().key().forEach(usage -> profile.add("ku", usage.toString()));
        request.usages().extended().forEach(usage -> profile.add("eku", usage.toString()));
        profile.add("ca", Boolean.toString(request.usages().ca()));
        profile.add("issuer", request.issuer().id());
        profile.add("key", request.key().kind());
        return profile.text.toString();
    }

    private void add(Object label, String value) {
        text.append(' ')
                .append(label)
                .append('=')
                .append(value.length())
                .append(':')
                .append(value);
    }
}
