package dev.assay.courier.auth;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.identifier.NameCleaner;

/** Reads what the server gave out and someone has pasted. The server would only say 401, so a slip is named here. */
public final class Credentials {
    private Credentials() {}

    /** No error shows the value. */
    public static String in(YamlNode node) {
        String text = NameCleaner.trim(node.word());
        if (text.startsWith("$") || text.startsWith("%")) {
            throw node.error("a variable is written as ${NAME}, with the braces");
        }
        if (!text.chars().allMatch(c -> c > ' ' && c <= '~')) {
            throw node.error("holds a space, a typographic quote or an invisible character; paste it again");
        }
        return text;
    }
}
