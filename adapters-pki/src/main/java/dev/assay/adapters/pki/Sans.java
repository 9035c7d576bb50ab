package dev.assay.adapters.pki;

import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.request.San;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.ASN1TaggedObject;
import org.bouncycastle.asn1.BERTags;
import org.bouncycastle.asn1.DERIA5String;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.OtherName;

/** Reads and writes subject alternative names (RFC 5280, section 4.2.1.6). */
final class Sans {
    static final int MAX_NAMES = 1000;

    private Sans() {}

    /** The names as they were sent. Those of other kinds are described to {@code unsupported}. */
    static List<San> read(ASN1Sequence names, Consumer<String> unsupported) {
        if (names.size() > MAX_NAMES) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT, "it has %,d names, more than the limit of %,d", names.size(), MAX_NAMES));
        }
        List<San> sans = new ArrayList<>(names.size());
        for (ASN1Encodable element : names) {
            ASN1TaggedObject name = ASN1TaggedObject.getInstance(element, BERTags.CONTEXT_SPECIFIC);
            switch (name.getTagNo()) {
                case GeneralName.dNSName -> sans.add(San.dns(Subjects.looseText(octets(name))));
                case GeneralName.rfc822Name -> sans.add(San.email(Subjects.looseText(octets(name))));
                case GeneralName.uniformResourceIdentifier -> sans.add(San.uri(Subjects.looseText(octets(name))));
                case GeneralName.iPAddress -> {
                    byte[] address = octets(name);
                    if (address.length == 4 || address.length == 16) {
                        sans.add(San.ip(IpAddress.of(address).toString()));
                    } else {
                        unsupported.accept("iPAddress of " + address.length + " bytes");
                    }
                }
                case GeneralName.otherName ->
                    unsupported.accept("otherName "
                            + OtherName.getInstance(ASN1Sequence.getInstance(name, false))
                                    .getTypeID());
                case GeneralName.x400Address -> unsupported.accept("x400Address");
                case GeneralName.directoryName -> unsupported.accept("directoryName");
                case GeneralName.ediPartyName -> unsupported.accept("ediPartyName");
                case GeneralName.registeredID -> unsupported.accept("registeredID");
                default -> unsupported.accept("name of unknown kind " + name.getTagNo());
            }
        }
        return sans;
    }

    static GeneralName encode(San san) {
        return switch (san.kind()) {
            case DNS -> ascii(GeneralName.dNSName, san);
            case EMAIL -> ascii(GeneralName.rfc822Name, san);
            case URI -> ascii(GeneralName.uniformResourceIdentifier, san);
            case IP -> new GeneralName(GeneralName.iPAddress, new DEROctetString(address(san.value())));
        };
    }

    private static byte[] address(String text) {
        IpAddress address = IpAddress.parse(text);
        if (address == null) {
            throw new InvalidInputException(Printable.quoted(text) + " is not an IP address");
        }
        return address.bytes();
    }

    /** Bouncy Castle would keep only the low byte of other characters, and so write another name. */
    private static GeneralName ascii(int kind, San san) {
        if (!Ascii.isAscii(san.value())) {
            throw new InvalidInputException("the name " + Printable.quoted(san.value())
                    + " is not ASCII; write an international domain in its xn-- form");
        }
        return new GeneralName(kind, new DERIA5String(san.value()));
    }

    private static byte[] octets(ASN1TaggedObject name) {
        if (name.isExplicit()) {
            throw new InvalidInputException("a subject alternative name is not in DER");
        }
        return ASN1OctetString.getInstance(name, false).getOctets();
    }
}
