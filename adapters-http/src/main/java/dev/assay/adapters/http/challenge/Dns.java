package dev.assay.adapters.http.challenge;

import dev.assay.domain.acme.AcmeException;
import dev.assay.domain.acme.CaaRecord;
import dev.assay.domain.acme.ChallengeSettings;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.text.Printable;
import dev.assay.ports.out.acme.CaaLookup;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xbill.DNS.CAARecord;
import org.xbill.DNS.CNAMERecord;
import org.xbill.DNS.DClass;
import org.xbill.DNS.ExtendedResolver;
import org.xbill.DNS.Flags;
import org.xbill.DNS.Message;
import org.xbill.DNS.Name;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.Record;
import org.xbill.DNS.Resolver;
import org.xbill.DNS.Section;
import org.xbill.DNS.SimpleResolver;
import org.xbill.DNS.TXTRecord;
import org.xbill.DNS.TextParseException;
import org.xbill.DNS.Type;

/** Asks the configured resolvers, with no cache, search domains or hosts file. Any doubt is an error. */
public final class Dns implements CaaLookup {
    private static final Duration ONE_RESOLVER = Duration.ofSeconds(3);
    private static final Duration ONE_QUERY = Duration.ofSeconds(10);
    private static final int MOST_ALIASES = 10;

    private final List<ChallengeSettings.Resolver> configured;
    private @Nullable Resolver resolver;

    public Dns(List<ChallengeSettings.Resolver> resolvers) {
        this.configured = resolvers;
    }

    @Override
    public List<CaaRecord> recordsAt(String name) {
        return lookUp(name, Type.CAA, Deadline.after(ONE_QUERY)).stream()
                .map(CAARecord.class::cast)
                .map(record -> new CaaRecord(record.getFlags(), record.getTag(), record.getValue()))
                .toList();
    }

    /** Where the name's CNAME record points, with a dot at its end. */
    public Optional<String> aliasAt(String name) {
        return lookUp(name, Type.CNAME, Deadline.after(ONE_QUERY)).stream()
                .map(record -> ((CNAMERecord) record).getTarget().toString())
                .findFirst();
    }

    List<String> texts(String name, Deadline deadline) {
        return lookUp(name, Type.TXT, deadline).stream()
                .map(record -> String.join("", ((TXTRecord) record).getStrings()))
                .toList();
    }

    /** The host's IPv4 addresses, then its IPv6 ones; never none. An address stands for itself. */
    List<IpAddress> addresses(String host, Deadline deadline) {
        IpAddress literal = IpAddress.parse(host);
        if (literal != null) {
            return List.of(literal);
        }
        List<IpAddress> addresses = new ArrayList<>();
        AcmeException failure = ProblemType.DNS.because(Printable.quoted(host) + " has no A or AAAA record");
        for (int type : new int[] {Type.A, Type.AAAA}) {
            try {
                for (Record record : lookUp(host, type, deadline)) {
                    addresses.add(IpAddress.of(record.rdataToWireCanonical()));
                }
            } catch (AcmeException e) {
                failure = e;
            }
        }
        if (addresses.isEmpty()) {
            throw failure;
        }
        return addresses;
    }

    /** Follows aliases through the answer, and asks again where a resolver has left off at one. */
    private List<Record> lookUp(String text, int type, Deadline deadline) {
        Name name = nameOf(text);
        Name asked = name;
        List<Record> answer = ask(name, type, deadline);
        for (int aliases = 0; aliases <= MOST_ALIASES; ) {
            List<Record> found = select(answer, name, type);
            List<Record> alias = select(answer, name, Type.CNAME);
            if (!found.isEmpty() || (alias.isEmpty() && name.equals(asked))) {
                return found;
            }
            if (alias.isEmpty()) {
                asked = name;
                answer = ask(name, type, deadline);
            } else {
                name = ((CNAMERecord) alias.get(0)).getTarget();
                aliases++;
            }
        }
        throw ProblemType.DNS.because(
                Printable.quoted(text) + " leads through more aliases than the limit of " + MOST_ALIASES);
    }

    private List<Record> ask(Name name, int type, Deadline deadline) {
        String fault;
        try {
            Message reply = resolver()
                    .sendAsync(Message.newQuery(Record.newRecord(name, type, DClass.IN)))
                    .toCompletableFuture()
                    .get(deadline.millisLeft(), TimeUnit.MILLISECONDS);
            if (reply.getRcode() != Rcode.NOERROR && reply.getRcode() != Rcode.NXDOMAIN) {
                fault = "the resolver answered " + Rcode.string(reply.getRcode());
            } else if (reply.getHeader().getFlag(Flags.RA) || reply.getHeader().getFlag(Flags.AA)) {
                return reply.getSection(Section.ANSWER);
            } else {
                // Its empty answer would read as "no CAA records", which allows everyone.
                fault = "the resolver neither recurses nor holds the zone (see challenges.resolvers)";
            }
        } catch (ExecutionException | TimeoutException e) {
            fault = "no resolver answered in time (see challenges.resolvers)";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            fault = "the server is stopping";
        }
        throw ProblemType.DNS.because(
                "looking up %s for %s failed: %s".formatted(Type.string(type), name.toString(true), fault));
    }

    /** Made on first use, so that a server which validates nothing starts no DNS client. */
    private synchronized Resolver resolver() {
        if (resolver == null) {
            ExtendedResolver all = configured.isEmpty()
                    ? new ExtendedResolver()
                    : new ExtendedResolver(configured.stream()
                            .map(each ->
                                    new SimpleResolver(new InetSocketAddress(Dialer.inet(each.address()), each.port())))
                            .toArray(Resolver[]::new));
            Stream.of(all.getResolvers()).forEach(each -> each.setTimeout(ONE_RESOLVER));
            all.setTimeout(ONE_QUERY);
            resolver = all;
        }
        return resolver;
    }

    private static List<Record> select(List<Record> records, Name name, int type) {
        return records.stream()
                .filter(record -> record.getType() == type && record.getName().equals(name))
                .toList();
    }

    private static Name nameOf(String text) {
        try {
            return Name.fromString(text, Name.root);
        } catch (TextParseException e) {
            throw ProblemType.DNS.because(Printable.quoted(text) + " is too long for DNS, or is no DNS name");
        }
    }
}
