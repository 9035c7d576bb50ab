package dev.assay.courier.config;

import dev.assay.courier.api.ApiSettings;
import dev.assay.courier.auth.AuthSettings;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Keywords;
import java.nio.file.Path;
import java.util.List;

/**
 * What config.yaml says.
 *
 * @param holdsSecret whether {@code auth.client_secret} is written in the file itself
 */
public record CourierConfig(
        Path file, ApiSettings api, AuthSettings auth, List<CertificateSettings> certificates, boolean holdsSecret) {

    /** The certificates with these names; with no names, all. */
    public List<CertificateSettings> select(List<String> names) {
        if (certificates.isEmpty()) {
            throw new InvalidInputException(file + ": certificate: is required, or a list under certificates");
        }
        List<String> known =
                certificates.stream().map(CertificateSettings::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InvalidInputException(Keywords.unknown("certificate", name, known));
            }
        }
        return certificates.stream()
                .filter(each -> names.isEmpty() || names.contains(each.name()))
                .toList();
    }
}
