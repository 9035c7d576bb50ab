package dev.assay.adapters.pki;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bouncycastle.asn1.ASN1BMPString;
import org.bouncycastle.asn1.ASN1BitString;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1EncodableVector;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.ASN1Set;
import org.bouncycastle.asn1.ASN1String;
import org.bouncycastle.asn1.ASN1UTF8String;
import org.bouncycastle.asn1.ASN1UniversalString;
import org.bouncycastle.asn1.DERPrintableString;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.DERUTF8String;
import org.bouncycastle.asn1.x500.RDN;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.jspecify.annotations.Nullable;

/** Reads and writes distinguished names (RFC 5280, section 4.1.2.4). */
final class Subjects {
    private static final Map<ASN1ObjectIdentifier, String> OTHER_ATTRIBUTES = Map.of(
            BCStyle.EmailAddress, "emailAddress",
            BCStyle.SERIALNUMBER, "serialNumber",
            BCStyle.DC, "domainComponent",
            BCStyle.UID, "userId",
            BCStyle.STREET, "streetAddress",
            BCStyle.POSTAL_CODE, "postalCode",
            BCStyle.T, "title",
            BCStyle.GIVENNAME, "givenName",
            BCStyle.SURNAME, "surname",
            BCStyle.BUSINESS_CATEGORY, "businessCategory");

    private Subjects() {}

    /** Every value of a multi-valued RDN counts as an attribute of its own. Other and empty attributes are dropped. */
    static Subject read(ASN1Encodable name, Consumer<String> dropped) {
        List<Subject.Attribute> attributes = new ArrayList<>();
        for (ASN1Encodable rdn : ASN1Sequence.getInstance(name)) {
            for (ASN1Encodable element : ASN1Set.getInstance(rdn)) {
                ASN1Sequence attribute = ASN1Sequence.getInstance(element);
                ASN1ObjectIdentifier type = ASN1ObjectIdentifier.getInstance(attribute.getObjectAt(0));
                SubjectField field = fieldOf(type);
                if (field == null) {
                    dropped.accept("subject." + OTHER_ATTRIBUTES.getOrDefault(type, type.getId()));
                    continue;
                }
                String value = text(field, attribute.getObjectAt(1));
                if (value.isEmpty()) {
                    dropped.accept("subject." + field);
                } else {
                    attributes.add(new Subject.Attribute(field, value));
                }
            }
        }
        return new Subject(attributes);
    }

    /** One attribute to an RDN, in UTF-8, but for the country, which must be a PrintableString. */
    static byte[] encode(Subject subject) {
        ASN1EncodableVector rdns = new ASN1EncodableVector();
        for (Subject.Attribute attribute : subject.attributes()) {
            String fault = attribute.field().faultIn(attribute.value());
            if (fault != null) {
                throw new InvalidInputException(fault);
            }
            rdns.add(new RDN(
                    oid(attribute.field()),
                    attribute.field() == SubjectField.COUNTRY
                            ? new DERPrintableString(attribute.value())
                            : new DERUTF8String(attribute.value())));
        }
        return Der.encode(new DERSequence(rdns));
    }

    /**
     * Reads a string type of one byte to a character. Those should hold ASCII, but programs put UTF-8 and Latin-1 in
     * them. No byte is lost or turned into ASCII, so the checks see what was sent.
     */
    static String looseText(byte[] bytes) {
        String latin1 = new String(bytes, StandardCharsets.ISO_8859_1);
        if (Ascii.isAscii(latin1)) {
            return latin1;
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return latin1;
        }
    }

    private static String text(SubjectField field, ASN1Encodable value) {
        if (!(value instanceof ASN1String string) || value instanceof ASN1BitString) {
            throw new InvalidInputException("the subject's " + field + " is not text");
        }
        try {
            if (string instanceof ASN1UTF8String || string instanceof ASN1BMPString) {
                return string.getString();
            }
            if (string instanceof ASN1UniversalString universal) {
                return Charset.forName("UTF-32BE")
                        .newDecoder()
                        .decode(ByteBuffer.wrap(universal.getOctets()))
                        .toString();
            }
            return looseText(string.getString().getBytes(StandardCharsets.ISO_8859_1));
        } catch (CharacterCodingException | IllegalArgumentException e) {
            throw new InvalidInputException("the subject's " + field + " is not valid Unicode", e);
        }
    }

    private static @Nullable SubjectField fieldOf(ASN1ObjectIdentifier type) {
        for (SubjectField field : SubjectField.values()) {
            if (oid(field).equals(type)) {
                return field;
            }
        }
        return null;
    }

    private static ASN1ObjectIdentifier oid(SubjectField field) {
        return switch (field) {
            case COUNTRY -> BCStyle.C;
            case STATE -> BCStyle.ST;
            case LOCALITY -> BCStyle.L;
            case ORGANIZATION -> BCStyle.O;
            case ORGANIZATIONAL_UNIT -> BCStyle.OU;
            case COMMON_NAME -> BCStyle.CN;
        };
    }
}
