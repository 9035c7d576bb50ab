package dev.assay.benchmarks.names;

import java.net.IDN;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/** Seeded names: 88% plain, 5% wildcards, 2% internationalised, 3% malformed and 2% blocked. */
final class NameWorkload {
    static final int NAMES = 100_000;

    private static final List<String> SUFFIXES =
            List.of("com", "com", "com", "com", "net", "org", "io", "de", "co.uk", "com.au", "fr", "dev");
    private static final List<String> HOSTS = List.of("www", "www", "api", "mail", "app", "cdn", "shop", "login");

    private final SplittableRandom random = new SplittableRandom(20_260_101);

    /** Distinct registered domains; one in ten is a host below one. */
    List<String> blockList(int size) {
        Set<String> entries = new LinkedHashSet<>();
        while (entries.size() < size) {
            entries.add(random.nextInt(10) == 0 ? pick(HOSTS) + "." + domain() : domain());
        }
        return List.copyOf(entries);
    }

    String[] names(List<String> blocked) {
        Set<String> names = new LinkedHashSet<>();
        while (names.size() < NAMES) {
            int kind = names.size() * 37 % 100;
            if (kind < 88) {
                names.add(plain());
            } else if (kind < 93) {
                names.add("*." + domain());
            } else if (kind < 95) {
                names.add(IDN.toASCII(label(3, 6) + pick(List.of("ü", "é", "ø", "ñ")) + label(2, 5)) + "."
                        + pick(SUFFIXES));
            } else if (kind < 98) {
                names.add(malformed());
            } else {
                names.add(label(3, 8) + "." + pick(blocked));
            }
        }
        List<String> shuffled = new ArrayList<>(names);
        Collections.shuffle(shuffled, new Random(random.nextLong()));
        return shuffled.stream().map(name -> new String(name.toCharArray())).toArray(String[]::new);
    }

    String plain() {
        return switch (random.nextInt(5)) {
            case 0 -> domain();
            case 1, 2 -> pick(HOSTS) + "." + domain();
            case 3 -> label(3, 10) + "-" + random.nextInt(100) + "." + domain();
            default -> label(3, 10) + "." + label(2, 6) + "." + domain();
        };
    }

    private String malformed() {
        return switch (random.nextInt(4)) {
            case 0 -> label(2, 5) + "!" + plain();
            case 1 -> "-" + plain();
            case 2 -> label(2, 5) + ".." + domain();
            default -> label(4, 12) + ".notatld";
        };
    }

    private String domain() {
        return label(6, 14) + "." + pick(SUFFIXES);
    }

    private String label(int shortest, int longest) {
        char[] letters = new char[random.nextInt(shortest, longest + 1)];
        for (int i = 0; i < letters.length; i++) {
            letters[i] = (char) ('a' + random.nextInt(26));
        }
        return new String(letters);
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
