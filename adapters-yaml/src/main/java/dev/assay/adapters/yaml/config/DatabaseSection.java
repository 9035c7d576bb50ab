package dev.assay.adapters.yaml.config;

import dev.assay.adapters.yaml.text.YamlNode;
import java.nio.file.Path;

/** The {@code database} setting. No error repeats it, since it may hold a password. */
final class DatabaseSection {
    private static final String H2_FILE = "jdbc:h2:file:";

    private DatabaseSection() {}

    static String read(YamlNode database) {
        String url = database.word();
        if (!url.startsWith("jdbc:")) {
            throw database.error("expected a JDBC URL such as jdbc:postgresql://db.example.com/assay");
        }
        // H2 would start a relative path at the working directory.
        String relative = url.replaceFirst("^jdbc:h2:(file:)?(?=\\.\\.?[/\\\\])", "");
        return relative.equals(url)
                ? url
                : H2_FILE + Path.of(database.file()).toAbsolutePath().getParent() + "/" + relative;
    }
}
