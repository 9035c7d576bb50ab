package dev.assay.adapters.http.web;

import dev.assay.domain.access.TrustedProxies;
import dev.assay.domain.courier.BadProofException;
import dev.assay.domain.identifier.IpAddress;
import io.javalin.http.Context;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says where a request came from. Only a trusted proxy is believed about that. */
public final class Origins {
    private final TrustedProxies proxies;

    public Origins(TrustedProxies proxies) {
        this.proxies = proxies;
    }

    /** The client's address; null when a trusted proxy names something else. */
    public @Nullable IpAddress address(Context context) {
        return believed(context).client(peer(context), headers(context, "X-Forwarded-For"));
    }

    /** The certificate whose key the client showed to a trusted proxy, or else a {@link BadProofException}. */
    public byte[] forwardedCertificate(Context context) {
        TrustedProxies.CertificateHeader header = believed(context).certificateHeader();
        if (header == null || !proxies.addresses().contains(peer(context))) {
            throw new BadProofException(
                    "no signature was sent, and trusted_proxies takes no client certificate from this peer");
        }
        List<String> values = headers(context, header.name());
        if (values.size() != 1) {
            throw new BadProofException(
                    "no signature was sent, and the proxy sent " + header.name() + " " + values.size() + " times");
        }
        return ForwardedCertificate.decode(header.format(), values.get(0));
    }

    /** A Bridge cannot strip a client's headers, so it is no proxy even when it shares a proxy's address. */
    private TrustedProxies believed(Context context) {
        return Tunnels.bridgeOf(context) == null ? proxies : TrustedProxies.NONE;
    }

    private static @Nullable IpAddress peer(Context context) {
        return TrustedProxies.address(context.req().getRemoteAddr());
    }

    private static List<String> headers(Context context, String name) {
        return Collections.list(context.req().getHeaders(name));
    }
}
