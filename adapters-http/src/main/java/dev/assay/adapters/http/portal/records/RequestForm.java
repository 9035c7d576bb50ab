package dev.assay.adapters.http.portal.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.http.portal.frame.Form;
import dev.assay.adapters.http.portal.frame.Visit;
import dev.assay.adapters.http.portal.frame.WrongFieldException;
import dev.assay.adapters.http.web.Tunnels;
import dev.assay.domain.bridge.BridgeRef;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.order.Submission;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import dev.assay.domain.scope.TypedNames;
import dev.assay.ports.in.platform.PlatformRequest;
import dev.assay.ports.out.pki.PkiReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the form that asks for a certificate: a pasted CSR, or the fields for a key that the server makes. */
record RequestForm(Form form, @Nullable BridgeRef bridge) {
    static RequestForm of(Visit visit) {
        return new RequestForm(visit.form(), Tunnels.bridgeOf(visit.context()));
    }

    boolean asksForKey() {
        return form.text("source").equals("fields");
    }

    boolean isBlank() {
        return asksForKey()
                ? form.text("names").isEmpty() && form.text("common_name").isEmpty()
                : form.text("csr").isEmpty();
    }

    Submission submission(PkiReader reader) {
        return Submission.of(form.required("csr", text -> reader.readCsr(text.getBytes(UTF_8))), options())
                .through(bridge);
    }

    PlatformRequest platformRequest() {
        if (isBlank()) {
            throw new WrongFieldException("names", "give at least one name");
        }
        List<San> names = form.entries(
                "names", typed -> typed.stream().map(TypedNames::san).toList());
        List<Subject.Attribute> subject = new ArrayList<>();
        for (SubjectField field : SubjectField.values()) {
            String value = form.text(field.toString());
            if (!value.isEmpty()) {
                subject.add(new Subject.Attribute(field, value));
            }
        }
        Set<ExtendedKeyUsage> purposes = form.about(
                "purposes",
                () -> form.ticked("purposes").stream()
                        .map(ExtendedKeyUsage::parse)
                        .collect(Collectors.toSet()));
        return new PlatformRequest(
                new Subject(subject),
                names,
                new Usages(Set.of(), purposes, false),
                form.required("key_algorithm", KeyAlgorithm::parse),
                options(),
                null,
                bridge);
    }

    private OrderOptions options() {
        return new OrderOptions(
                form.number("validity_days"),
                form.optional("certificate_authority", id -> id),
                form.optional("digest", Digest::parse),
                form.flag("certificate_transparency"));
    }
}
