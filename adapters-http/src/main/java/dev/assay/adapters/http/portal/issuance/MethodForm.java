package dev.assay.adapters.http.portal.issuance;

import dev.assay.adapters.http.portal.frame.Form;
import dev.assay.adapters.http.portal.frame.WrongFieldException;
import dev.assay.domain.courier.AuthMethod;
import dev.assay.domain.courier.Pin;
import dev.assay.domain.courier.Pins;
import dev.assay.domain.text.InvalidInputException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/**
 * The part of a courier's form for one way to authenticate. Each method has fields of its own, so that trying another
 * loses nothing.
 */
public record MethodForm(AuthMethod method, String label, String help, List<Entry> entries) {
    /** One value that the method pins. */
    public record Entry(Pin pin, boolean required, String help) {
        public boolean isDocument() {
            return pin == Pin.JWKS || pin == Pin.CERTIFICATE;
        }
    }

    private static final Entry AUDIENCE =
            new Entry(Pin.AUDIENCE, false, "What the token must be meant for. By default, this server's URL.");
    private static final Entry KEYS = new Entry(
            Pin.JWKS,
            false,
            "The URL of the signing keys, or the key set itself. By default they are found through the issuer.");
    private static final List<Entry> AZURE = List.of(
            new Entry(Pin.TENANT, true, "The directory's GUID."),
            new Entry(Pin.OBJECT_ID, true, "The managed identity's GUID."),
            AUDIENCE,
            new Entry(Pin.ISSUER, false, "Only for a cloud other than the public one."),
            KEYS);

    public static MethodForm of(AuthMethod method) {
        return switch (method) {
            case SPIFFE ->
                new MethodForm(
                        method,
                        "SPIFFE",
                        "A JWT-SVID from the host's SPIFFE agent.",
                        List.of(
                                new Entry(Pin.SUBJECT, true, "The SPIFFE ID, such as spiffe://example.org/web."),
                                new Entry(
                                        Pin.ISSUER, false, "The trust domain's discovery URL. Give this or the keys."),
                                KEYS,
                                AUDIENCE));
            case AZURE_JWT ->
                new MethodForm(
                        method, "Azure managed identity", "A token from the instance's metadata service.", AZURE);
            case AZURE_ARC ->
                new MethodForm(method, "Azure Arc", "A token from the Arc agent of a server outside Azure.", AZURE);
            case AWS_OIDC ->
                new MethodForm(
                        method,
                        "AWS",
                        "A web identity token for an IAM role.",
                        List.of(
                                new Entry(Pin.ROLE_ARN, true, "Such as arn:aws:iam::123456789012:role/web."),
                                new Entry(
                                        Pin.ISSUER,
                                        false,
                                        "With an issuer the token is verified here; without, STS is asked."),
                                new Entry(
                                        Pin.SUBJECT,
                                        false,
                                        "The token's sub claim. Needed unless STS itself is the issuer."),
                                AUDIENCE,
                                KEYS,
                                new Entry(Pin.REGION, false, "Which STS endpoint to ask."),
                                new Entry(Pin.PROVIDER, false, "The identity provider that STS must name.")));
            case OIDC_JWT ->
                new MethodForm(
                        method,
                        "OpenID Connect",
                        "A token from any OIDC provider or CI system.",
                        List.of(
                                new Entry(Pin.ISSUER, true, "The provider's URL, exactly as in the iss claim."),
                                new Entry(Pin.SUBJECT, true, "The token's sub claim."),
                                AUDIENCE,
                                KEYS));
            case CERTIFICATE ->
                new MethodForm(
                        method,
                        "X.509 certificate",
                        "A signature by a key that the host already has.",
                        List.of(new Entry(Pin.CERTIFICATE, true, "In PEM. Its public key is what is trusted.")));
            case CLIENT_SECRET ->
                new MethodForm(method, "Client secret", "A secret that is made here and shown once.", List.of());
        };
    }

    public String field(Pin pin) {
        return method + "." + pin;
    }

    Pins read(Form form) {
        Pins pins = Pins.NONE;
        for (Entry entry : entries) {
            String field = field(entry.pin());
            pins = pins.with(entry.pin(), entry.required() ? form.required(field, text -> text) : form.text(field));
        }
        return pins;
    }

    /** Runs a step that checks the values, and lays its error at the field that it names first. */
    <T> T blaming(Supplier<T> step) {
        try {
            return step.get();
        } catch (WrongFieldException e) {
            throw e;
        } catch (InvalidInputException e) {
            String message = String.valueOf(e.getMessage());
            String field = entries.stream()
                    .map(Entry::pin)
                    .filter(pin -> message.contains(pin.toString()))
                    .min(Comparator.comparingInt(pin -> message.indexOf(pin.toString())))
                    .map(this::field)
                    .orElse("method");
            throw new WrongFieldException(field, message.replaceAll(" \\(--[a-z-]+\\)", ""));
        }
    }
}
