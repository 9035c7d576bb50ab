package dev.assay.ports.in.platform;

import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.ports.out.pki.KeyGenerator;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Hands out keys, each to one holder at a time, and takes back those whose private half was never used. A decision needs
 * a real key, and this way previews and denials do not each cost one: an RSA key can take seconds.
 */
final class SpareKeys {
    private static final int KEPT_OF_EACH_KIND = 4;

    private final KeyGenerator generator;
    private final Map<KeyAlgorithm, BlockingQueue<KeyGenerator.Generated>> spares = new ConcurrentHashMap<>();

    SpareKeys(KeyGenerator generator) {
        this.generator = generator;
    }

    KeyGenerator.Generated take(KeyAlgorithm algorithm) {
        KeyGenerator.Generated spare = queue(algorithm).poll();
        return spare != null ? spare : generator.generate(algorithm);
    }

    /** Only for a key that has been neither encrypted to anyone nor certified. */
    void giveBack(KeyAlgorithm algorithm, KeyGenerator.Generated key) {
        queue(algorithm).offer(key);
    }

    private BlockingQueue<KeyGenerator.Generated> queue(KeyAlgorithm algorithm) {
        return spares.computeIfAbsent(algorithm, kind -> new ArrayBlockingQueue<>(KEPT_OF_EACH_KIND));
    }
}
