package dev.assay.adapters.pki;

import dev.assay.domain.certificate.Serial;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.out.pki.OcspFormat;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ocsp.CertID;
import org.bouncycastle.asn1.ocsp.OCSPObjectIdentifiers;
import org.bouncycastle.asn1.ocsp.OCSPRequest;
import org.bouncycastle.asn1.ocsp.OCSPResponse;
import org.bouncycastle.asn1.ocsp.OCSPResponseStatus;
import org.bouncycastle.asn1.ocsp.TBSRequest;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.Extensions;

/** Reads OCSP requests (RFC 6960, section 4.1). A request's signature is neither needed nor checked. */
public final class OcspRequests implements OcspFormat {
    private static final int MAX_BYTES = 16 << 10;
    private static final int MAX_QUESTIONS = 32;

    /** A nonce of 128 bytes in its OCTET STRING. */
    private static final int MAX_NONCE_BYTES = 131;

    @Override
    public Request read(byte[] der) {
        if (der.length > MAX_BYTES) {
            throw new InvalidInputException("the OCSP request is larger than the limit of 16 KiB");
        }
        return Der.reading(
                "the OCSP request",
                () -> request(OCSPRequest.getInstance(Der.parse(der)).getTbsRequest()));
    }

    @Override
    public Bytes write(Refusal refusal) {
        int status = switch (refusal) {
            case MALFORMED -> OCSPResponseStatus.MALFORMED_REQUEST;
            case TRY_LATER -> OCSPResponseStatus.TRY_LATER;
            case UNAUTHORIZED -> OCSPResponseStatus.UNAUTHORIZED;
        };
        return Bytes.of(Der.encode(new OCSPResponse(new OCSPResponseStatus(status), null)));
    }

    private static Request request(TBSRequest body) {
        List<Question> questions = new ArrayList<>();
        for (ASN1Encodable element : body.getRequestList()) {
            CertID id = org.bouncycastle.asn1.ocsp.Request.getInstance(element).getReqCert();
            BigInteger serial = id.getSerialNumber().getValue();
            if (serial.signum() < 0) {
                throw new InvalidInputException("a serial is negative");
            }
            questions.add(new Question(Serial.of(serial), Bytes.of(Der.encode(id))));
        }
        if (questions.isEmpty() || questions.size() > MAX_QUESTIONS) {
            throw new InvalidInputException("it must ask about 1 to " + MAX_QUESTIONS + " certificates");
        }
        Extension extension =
                Extensions.getExtension(body.getRequestExtensions(), OCSPObjectIdentifiers.id_pkix_ocsp_nonce);
        Bytes nonce =
                extension == null ? null : Bytes.of(extension.getExtnValue().getOctets());
        if (nonce != null && nonce.length() > MAX_NONCE_BYTES) {
            throw new InvalidInputException("its nonce is longer than 128 bytes");
        }
        return new Request(questions, nonce);
    }
}
