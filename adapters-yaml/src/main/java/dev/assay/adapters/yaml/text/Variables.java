package dev.assay.adapters.yaml.text;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces {@code ${NAME}} in values after parsing, so that no variable can change a document's structure. */
public final class Variables {
    private static final Pattern REFERENCE = Pattern.compile("\\$(\\$?)\\{([A-Za-z_][A-Za-z0-9_]*)}");

    private Variables() {}

    /** Whether the node has a value that is all in the file, with no part from a variable. */
    public static boolean isLiteral(YamlNode node) {
        return node.isScalar()
                && REFERENCE
                        .matcher(node.text())
                        .results()
                        .allMatch(reference -> !reference.group(1).isEmpty());
    }

    /** The scalar's text with its variables replaced; {@code $${NAME}} stands for the text {@code ${NAME}}. */
    public static String expand(YamlNode scalar, Map<String, String> environment) {
        return REFERENCE.matcher(scalar.text()).replaceAll(reference -> {
            String name = reference.group(2);
            String value = reference.group(1).isEmpty() ? environment.get(name) : "${" + name + "}";
            if (value == null) {
                throw scalar.error("the environment variable " + name + " is not set");
            }
            return Matcher.quoteReplacement(value);
        });
    }
}
