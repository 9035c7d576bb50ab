package dev.assay.domain.certificate;

import java.util.HexFormat;

/**
 * The addresses of CRLs and OCSP. Certificates carry them, so the paths and the number of shards can never change.
 *
 * @param base has no slash at its end
 */
public record RevocationUrls(String base) {
    public static final int SHARDS = 256;

    /** The serial's last byte, which is random. */
    public static int shardOf(Serial serial) {
        String hex = serial.hex();
        return HexFormat.fromHexDigits(hex, hex.length() - 2, hex.length());
    }

    public StatusUrls of(String issuerId, Serial serial) {
        return new StatusUrls(shard(issuerId, shardOf(serial)), base + "/ocsp");
    }

    /** The CRL that covers all that a key has signed. */
    public String complete(String issuerId) {
        return base + "/crl/" + issuerId + ".crl";
    }

    public String shard(String issuerId, int shard) {
        return base + "/crl/" + issuerId + "/" + shard + ".crl";
    }
}
