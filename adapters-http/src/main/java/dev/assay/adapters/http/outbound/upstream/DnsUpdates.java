package dev.assay.adapters.http.outbound.upstream;

import dev.assay.adapters.http.challenge.Dns;
import dev.assay.domain.acme.AcmeException;
import dev.assay.domain.text.Secret;
import dev.assay.ports.out.peer.PeerException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.xbill.DNS.CNAMERecord;
import org.xbill.DNS.DClass;
import org.xbill.DNS.Flags;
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

    private static final int MOST_ALIASES = 10;

    private final String host;
    private final int port;
    private final TSIG key;
    private final Dns resolvers;

    /** The secret is in base64. The resolvers are asked for the aliases of names that the server does not hold. */
    public DnsUpdates(String host, int port, String keyName, String algorithm, Secret secret, Dns resolvers) {
        this.resolvers = resolvers;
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
            SimpleResolver server = new SimpleResolver(new InetSocketAddress(InetAddress.getByName(host), port));
            server.setTCP(true);
            Name name = endOfAliases(Name.fromString(text), server);
            Update update = new Update(zoneOf(name, server));
            change.accept(update, new TXTRecord(name, DClass.IN, TTL_SECONDS, value));
            server.setTSIGKey(key);
            int answer = server.send(update).getRcode();
            if (answer != Rcode.NOERROR) {
                String problem = "the DNS server answered %s to the update of %s%s"
                        .formatted(
                                Rcode.string(answer),
                                name,
                                answer == Rcode.NOTAUTH || answer == Rcode.REFUSED
                                        ? "; check the TSIG key, and what it may change"
                                        : "");
                throw answer == Rcode.SERVFAIL
                        ? PeerException.temporary(problem, null)
                        : PeerException.permanent(problem, null);
            }
        } catch (IOException e) {
            throw PeerException.temporary(
                    "the DNS server %s:%d did not answer the update of %s".formatted(host, port, text), e);
        }
    }

    /** A domain delegates its challenges with a CNAME, often to a zone that is kept for them alone. */
    private Name endOfAliases(Name first, SimpleResolver server) throws IOException {
        Name name = first;
        for (int aliases = 0; aliases <= MOST_ALIASES; aliases++) {
            Optional<String> target = aliasAt(name, server);
            if (target.isEmpty()) {
                return name;
            }
            name = Name.fromString(target.get());
        }
        throw PeerException.permanent(first + " leads through more aliases than the limit of " + MOST_ALIASES, null);
    }

    private Optional<String> aliasAt(Name name, SimpleResolver server) throws IOException {
        Message answer = ask(server, name, Type.CNAME);
        if (answer.getHeader().getFlag(Flags.AA)) {
            return answer.getSection(Section.ANSWER).stream()
                    .filter(found ->
                            found instanceof CNAMERecord && found.getName().equals(name))
                    .map(found -> ((CNAMERecord) found).getTarget().toString())
                    .findFirst();
        }
        try {
            return resolvers.aliasAt(name.toString());
        } catch (AcmeException e) {
            throw PeerException.temporary(
                    "the DNS server does not hold " + name + ", and "
                            + e.problem().detail(),
                    e);
        }
    }

    private static Message ask(SimpleResolver server, Name name, int type) throws IOException {
        return server.send(Message.newQuery(org.xbill.DNS.Record.newRecord(name, type, DClass.IN)));
    }

    /** The nearest name at or above this one that has an SOA record. */
    private static Name zoneOf(Name name, SimpleResolver server) throws IOException {
        for (Name zone = name; zone.labels() > 1; zone = new Name(zone, 1)) {
            for (var found : ask(server, zone, Type.SOA).getSection(Section.ANSWER)) {
                if (found instanceof SOARecord && found.getName().equals(zone)) {
                    return zone;
                }
            }
        }
        throw PeerException.permanent("the DNS server has no zone for " + name, null);
    }
}
