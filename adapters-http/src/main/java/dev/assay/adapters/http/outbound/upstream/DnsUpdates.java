package dev.assay.adapters.http.outbound.upstream;

import dev.assay.domain.text.Secret;
import dev.assay.ports.out.peer.PeerException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.function.BiConsumer;
import org.xbill.DNS.DClass;
import org.xbill.DNS.Message;
import org.xbill.DNS.Name;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.SOARecord;
import org.xbill.DNS.Section;
import org.xbill.DNS.SimpleResolver;
import org.xbill.DNS.TSIG;
import org.xbill.DNS.TXTRecord;
import org.xbill.DNS.Type;
import org.xbill.DNS.Update;

/** Sends RFC 2136 updates, signed with a TSIG key, to the server that is primary for the names' zones. */
public final class DnsUpdates implements TxtRecords {
    private static final int TTL_SECONDS = 60;

    private final String host;
    private final int port;
    private final TSIG key;

    /** The secret is in base64. */
    public DnsUpdates(String host, int port, String keyName, String algorithm, Secret secret) {
        this.host = host;
        this.port = port;
        this.key = new TSIG(algorithm, keyName, secret.reveal());
    }

    @Override
    public void add(String name, String value) {
        update(name, value, Update::add);
    }

    @Override
    public void remove(String name, String value) {
        update(name, value, Update::delete);
    }

    private void update(String text, String value, BiConsumer<Update, TXTRecord> change) {
        try {
            Name name = Name.fromString(text);
            SimpleResolver server = new SimpleResolver(new InetSocketAddress(host, port));
            server.setTCP(true);
            Update update = new Update(zoneOf(name, server));
            change.accept(update, new TXTRecord(name, DClass.IN, TTL_SECONDS, value));
            server.setTSIGKey(key);
            int answer = server.send(update).getRcode();
            if (answer != Rcode.NOERROR) {
                String problem = "the DNS server answered %s to the update of %s".formatted(Rcode.string(answer), name);
                throw answer == Rcode.SERVFAIL
                        ? PeerException.temporary(problem, null)
                        : PeerException.permanent(problem, null);
            }
        } catch (IOException e) {
            throw PeerException.temporary("the DNS server did not answer the update of " + text, e);
        }
    }

    /** The nearest name at or above this one that has an SOA record. */
    private static Name zoneOf(Name name, SimpleResolver server) throws IOException {
        for (Name zone = name; zone.labels() > 1; zone = new Name(zone, 1)) {
            Message answer = server.send(Message.newQuery(org.xbill.DNS.Record.newRecord(zone, Type.SOA, DClass.IN)));
            for (var found : answer.getSection(Section.ANSWER)) {
                if (found instanceof SOARecord && found.getName().equals(zone)) {
                    return zone;
                }
            }
        }
        throw PeerException.permanent("the DNS server has no zone for " + name, null);
    }
}
