package dev.assay.adapters.pki;

import java.security.Provider;
import org.bouncycastle.jce.provider.BouncyCastleProvider;

/** The crypto providers. Each is loaded on first use, and none is installed for the rest of the process. */
public final class Providers {
    private Providers() {}

    /** Corretto's native provider when it is on the class path and passes its self-tests, else Bouncy Castle. */
    public static Provider fastest() {
        return Fastest.PROVIDER;
    }

    static Provider bouncyCastle() {
        return Portable.PROVIDER;
    }

    private static final class Portable {
        static final Provider PROVIDER = new BouncyCastleProvider();
    }

    private static final class Fastest {
        static final Provider PROVIDER = load();

        private static Provider load() {
            try {
                // By name, because the courier is shipped without it.
                Class<?> type = Class.forName("com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider");
                Provider provider = (Provider) type.getField("INSTANCE").get(null);
                type.getMethod("assertHealthy").invoke(provider);
                return provider;
            } catch (ReflectiveOperationException | LinkageError absentOrUnhealthy) {
                return bouncyCastle();
            }
        }
    }
}
