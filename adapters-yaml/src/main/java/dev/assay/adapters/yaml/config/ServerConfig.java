package dev.assay.adapters.yaml.config;

import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.domain.alert.WebhookSettings;
import dev.assay.domain.identifier.BlockList;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.identifier.NameSettings;
import dev.assay.domain.identifier.PublicSuffixList;
import dev.assay.domain.key.KeySettings;
import dev.assay.domain.text.InvalidInputException;
import java.net.URI;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What assay.yaml says.
 *
 * @param publicUrl how clients reach the server; no slash at its end
 * @param database a JDBC URL, which may hold a password
 * @param suffixListFile a Public Suffix List to use in place of the bundled one
 */
public record ServerConfig(
        ListenAddress listen,
        @Nullable URI publicUrl,
        @Nullable String database,
        NameSettings names,
        @Nullable Path suffixListFile,
        KeySettings keys,
        @Nullable WebhookSettings webhook,
        ChallengesSection challenges,
        AuthenticationSettings authentication,
        AuthoritySettings authorities,
        OperationSettings operations,
        boolean requirePolicy) {

    /** What an empty file says. */
    public static final ServerConfig DEFAULTS = new ServerConfig(
            ListenAddress.DEFAULT,
            null,
            null,
            NameSettings.DEFAULTS,
            null,
            KeySettings.DEFAULTS,
            null,
            ChallengesSection.DEFAULTS,
            AuthenticationSettings.DEFAULTS,
            AuthoritySettings.DEFAULTS,
            OperationSettings.DEFAULTS,
            false);

    private static final int LARGEST_SUFFIX_LIST = 32 * TextFile.MIB;

    /** The authority that these settings describe. It reads {@link #suffixListFile()}, if there is one. */
    public IdentifierAuthority authority(BlockList blockList) {
        return new IdentifierAuthority(
                names, suffixListFile == null ? PublicSuffixList.bundled() : suffixList(suffixListFile), blockList);
    }

    /** Leaves out the database. */
    @Override
    public String toString() {
        return "ServerConfig[listen=" + listen + ", publicUrl=" + publicUrl + "]";
    }

    private static PublicSuffixList suffixList(Path file) {
        String text = TextFile.read(file, LARGEST_SUFFIX_LIST);
        try {
            return PublicSuffixList.parse(text);
        } catch (InvalidInputException e) {
            throw e.at(file.toString());
        }
    }
}
