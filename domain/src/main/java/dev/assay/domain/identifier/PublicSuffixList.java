package dev.assay.domain.identifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ICANN section of the <a href="https://publicsuffix.org/">Public Suffix List</a>, with no default rule. */
public final class PublicSuffixList {
    /** What {@link #suffixStart} returns when no rule matches. */
    static final int NO_MATCH = -1;

    private static final String BEGIN = "===BEGIN ICANN DOMAINS===";
    private static final String END = "===END ICANN DOMAINS===";
    private static final String PRIVATE = "===BEGIN PRIVATE DOMAINS===";

    private static final int RULE = 1;
    private static final int WILDCARD_BASE = 2;
    private static final int EXCEPTION = 4;
    private static final int HAS_RULES_BELOW = 8;
    private static final int FLAG_BITS = SuffixTable.FLAG_BITS;

    /** A walk that has seen no label yet; see {@link #step}. */
    private static final int START = NO_MATCH << FLAG_BITS | HAS_RULES_BELOW;

    private final SuffixTable rules;

    private PublicSuffixList(SuffixTable rules) {
        this.rules = rules;
    }

    /** The copy that was packaged with Assay. */
    public static PublicSuffixList bundled() {
        return Bundled.LIST;
    }

    /**
     * Reads a list in the format of publicsuffix.org. Text without section markers counts as all ICANN.
     *
     * @throws InvalidInputException for a bad rule, or a list that is empty or cut short
     */
    public static PublicSuffixList parse(String text) {
        boolean hasSections = text.contains(BEGIN);
        if (hasSections && !text.contains(END)) {
            throw new InvalidInputException("the suffix list is cut short: it has no line " + END);
        }
        SuffixTable.Builder rules = new SuffixTable.Builder();
        boolean inside = !hasSections;
        boolean empty = true;
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next().strip();
            if (line.contains(END) || line.contains(PRIVATE)) {
                break;
            }
            inside |= line.contains(BEGIN);
            if (inside && !line.isEmpty() && !line.startsWith("//")) {
                try {
                    addRule(rules, firstWord(line));
                } catch (InvalidInputException e) {
                    throw e.at("line " + number);
                }
                empty = false;
            }
        }
        if (empty) {
            throw new InvalidInputException("the suffix list has no ICANN rules");
        }
        return new PublicSuffixList(rules.build());
    }

    private static String firstWord(String line) {
        int end = 0;
        while (end < line.length() && !Character.isWhitespace(line.charAt(end))) {
            end++;
        }
        return line.substring(0, end);
    }

    private static void addRule(SuffixTable.Builder rules, String rule) {
        int kind = rule.startsWith("!") ? EXCEPTION : rule.startsWith("*.") ? WILDCARD_BASE : RULE;
        String name = DnsSyntax.cleanEntry(rule.substring(kind == EXCEPTION ? 1 : kind == WILDCARD_BASE ? 2 : 0));
        if (kind == EXCEPTION && name.indexOf('.') < 0) {
            throw new InvalidInputException("the exception " + Printable.quoted(rule) + " needs two labels");
        }
        rules.add(name, kind == WILDCARD_BASE ? kind | HAS_RULES_BELOW : kind);
        for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
            rules.addSuffix(name, dot + 1, HAS_RULES_BELOW);
        }
    }

    /** This list with a plain rule for each of the suffixes. */
    PublicSuffixList with(List<String> suffixes) {
        if (suffixes.isEmpty()) {
            return this;
        }
        SuffixTable.Builder more = rules.toBuilder();
        suffixes.forEach(suffix -> addRule(more, suffix));
        return new PublicSuffixList(more.build());
    }

    /** The public suffix of a lower-case name, or null when no rule matches. */
    public @Nullable String suffixOf(String name) {
        int start = suffixStart(name, 0);
        return start == NO_MATCH ? null : name.substring(start);
    }

    /** Where the public suffix begins in the part of the name that starts at {@code from}. */
    int suffixStart(String name, int from) {
        int walk = START;
        long hash = 0;
        int end = name.length();
        for (int i = end - 1; i >= from; i--) {
            if (name.charAt(i) == '.') {
                walk = step(walk, name, i + 1, end, hash);
                end = i;
            }
            hash = SuffixTable.extend(hash, name.charAt(i));
        }
        return matchOf(step(walk, name, from, end, hash));
    }

    /**
     * Takes a walk through the rules one label further to the left. A walk is an {@code int}, so that it needs no
     * allocation: the start of the best match so far, above the flags of the suffix that was seen last.
     *
     * @param hash of the name from {@code start}, where the label begins, to the name's end
     */
    private int step(int walk, String name, int start, int end, long hash) {
        int flags = (walk & HAS_RULES_BELOW) == 0 ? 0 : rules.flags(name, start, hash);
        if ((flags & EXCEPTION) != 0) {
            return (end + 1) << FLAG_BITS;
        }
        boolean matches = (flags & RULE) != 0 || (walk & WILDCARD_BASE) != 0;
        return (matches ? start : matchOf(walk)) << FLAG_BITS | flags;
    }

    /** Where the public suffix of the labels walked so far begins, or {@link #NO_MATCH}. */
    private static int matchOf(int walk) {
        return walk >> FLAG_BITS;
    }

    /** Whether a name that starts with {@code *.} is itself a rule, as {@code *.sch.uk} is. */
    boolean isWildcardRule(String wildcard) {
        return (rules.flags(wildcard, 2) & WILDCARD_BASE) != 0;
    }

    /** The suffixes that are one label, such as {@code com}. */
    Stream<String> singleLabelRules() {
        return rules.names(RULE).filter(rule -> rule.indexOf('.') < 0);
    }

    /** The names that are a rule, with or without {@code *.} in front. */
    SuffixFilter ruleFilter() {
        return new SuffixFilter(rules, RULE | WILDCARD_BASE);
    }

    SuffixFilter wildcardBaseFilter() {
        return new SuffixFilter(rules, WILDCARD_BASE);
    }

    private static final class Bundled {
        static final PublicSuffixList LIST = read();

        private static PublicSuffixList read() {
            try (InputStream list = PublicSuffixList.class.getResourceAsStream("effective_tld_names.dat")) {
                if (list == null) {
                    throw new IllegalStateException("the Public Suffix List was not packaged; build with Maven");
                }
                return parse(new String(list.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
