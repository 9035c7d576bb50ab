package dev.assay.adapters.http.portal.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.request.San;
import dev.assay.domain.text.Printable;
import dev.assay.ports.in.certificate.ChainedCertificate;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes certificates as CSV (RFC 4180) in which a spreadsheet finds no formula. */
final class CertificateCsv {
    private final OutputStream out;
    private final StringBuilder rows = new StringBuilder();

    CertificateCsv(OutputStream out) {
        this.out = out;
        row(
                "serial",
                "status",
                "names",
                "subject",
                "not_before",
                "not_after",
                "key",
                "certificate_authority",
                "requester_kind",
                "requester",
                "order",
                "revoked_at",
                "revocation_reason");
    }

    /** Returns false when the client has gone. */
    boolean write(List<ChainedCertificate> certificates) {
        for (ChainedCertificate found : certificates) {
            IssuedCertificate certificate = found.certificate();
            Revocation revocation = certificate.revocation();
            row(
                    certificate.serial(),
                    found.status(),
                    certificate.names().stream().map(San::toString).collect(Collectors.joining(" ")),
                    certificate.subject(),
                    certificate.validity().notBefore(),
                    certificate.validity().notAfter(),
                    certificate.keyKind(),
                    certificate.caId(),
                    certificate.requestedBy().kind(),
                    certificate.requestedBy().name(),
                    Objects.toString(certificate.orderId(), ""),
                    revocation == null ? "" : revocation.at(),
                    revocation == null ? "" : revocation.reason());
        }
        try {
            out.write(rows.toString().getBytes(UTF_8));
            rows.setLength(0);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Where the list separator is a semicolon, a spreadsheet may start a cell after one too. */
    static String cell(Object value) {
        String text = Printable.of(value.toString());
        boolean plain = text.chars().noneMatch(c -> c == '"' || c == ';')
                && (text.isEmpty() || Character.isLetterOrDigit(text.charAt(0)));
        return '"'
                + (plain
                        ? text
                        : text.replaceAll("(^|;)(?=[ \"]*[-=+@])", "$1'").replace("\"", "\"\""))
                + '"';
    }

    private void row(Object... values) {
        rows.append(Stream.of(values).map(CertificateCsv::cell).collect(Collectors.joining(",", "", "\r\n")));
    }
}
