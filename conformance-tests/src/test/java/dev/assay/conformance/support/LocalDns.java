package dev.assay.conformance.support;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.xbill.DNS.CNAMERecord;
import org.xbill.DNS.DClass;
import org.xbill.DNS.Flags;
import org.xbill.DNS.Message;
import org.xbill.DNS.Name;
import org.xbill.DNS.Opcode;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.Record;
import org.xbill.DNS.Section;
import org.xbill.DNS.TSIG;
import org.xbill.DNS.TXTRecord;
import org.xbill.DNS.TextParseException;
import org.xbill.DNS.Type;

/**
 * A DNS server on a free loopback port, over UDP and TCP, that knows only the records it is given and asks no other
 * server. It follows aliases as a resolver does, and takes RFC 2136 updates that are signed with its TSIG key.
 */
public final class LocalDns implements AutoCloseable {
    public static final String TSIG_KEY_NAME = "assay-test.";
    public static final String TSIG_ALGORITHM = "hmac-sha256.";

    private static final int MAX_ALIASES = 8;
    private static final int PLAIN_UDP_LIMIT = 512;

    private final Set<String> referred = new HashSet<>();
    private final List<Record> records = new ArrayList<>();
    private final Set<Name> failing = new HashSet<>();
    private final byte[] secret = new byte[32];
    private final TSIG key;
    private final DatagramSocket udp;
    private final ServerSocket tcp;

    private LocalDns(DatagramSocket udp, ServerSocket tcp) {
        new SecureRandom().nextBytes(secret);
        this.key = new TSIG(TSIG.HMAC_SHA256, name(TSIG_KEY_NAME), secret);
        this.udp = udp;
        this.tcp = tcp;
    }

    /** Starts with an SOA record for each zone, by which clients find where to send updates. */
    public static LocalDns start(String... zones) {
        LocalDns dns = bind();
        for (String zone : zones) {
            dns.add(zone, "SOA", "localhost. hostmaster.localhost. 1 60 60 60 0");
        }
        inBackground(dns::serveUdp);
        inBackground(dns::serveTcp);
        return dns;
    }

    public int port() {
        return udp.getLocalPort();
    }

    /** As {@code 127.0.0.1:port}. */
    public String address() {
        return "127.0.0.1:" + port();
    }

    /** The TSIG key, in base64. */
    public String tsigSecret() {
        return Base64.getEncoder().encodeToString(secret);
    }

    /** Adds a record written as in a zone file, such as {@code add("a.example", "CAA", "0 issue \"ca.example\"")}. */
    public synchronized LocalDns add(String name, String type, String data) {
        try {
            records.add(Record.fromString(name(name), Type.value(type), DClass.IN, 0, data, Name.root));
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Points the names at 127.0.0.1. */
    public LocalDns loopback(String... names) {
        for (String name : names) {
            add(name, "A", "127.0.0.1");
        }
        return this;
    }

    public synchronized void remove(String name, String type) {
        records.removeAll(find(name(name), Type.value(type)));
    }

    /** Answers SERVFAIL for the name from now on. */
    public synchronized void fail(String name) {
        failing.add(name(name));
    }

    /** The TXT values that the name has now. */
    public synchronized List<String> txt(String name) {
        return find(name(name), Type.TXT).stream()
                .map(record -> String.join("", ((TXTRecord) record).getStrings()))
                .toList();
    }

    @Override
    public void close() {
        udp.close();
        try {
            tcp.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** From now on, answers for the name as a server that does not recurse and knows nothing of it. */
    public synchronized void refer(String name) {
        referred.add(name);
    }

    private synchronized byte[] answer(byte[] wire, int limit) throws IOException {
        Message query = new Message(wire);
        Message reply = new Message(query.getHeader().getID());
        reply.getHeader().setOpcode(query.getHeader().getOpcode());
        IntStream.of(Flags.QR, Flags.AA, Flags.RA).forEach(reply.getHeader()::setFlag);
        reply.addRecord(query.getQuestion(), Section.QUESTION);
        if (query.getHeader().getOpcode() != Opcode.UPDATE) {
            if (referred.contains(query.getQuestion().getName().toString(true))) {
                IntStream.of(Flags.AA, Flags.RA).forEach(reply.getHeader()::unsetFlag);
            } else {
                reply.getHeader().setRcode(lookUp(query.getQuestion(), reply));
            }
        } else if (query.getTSIG() == null) {
            reply.getHeader().setRcode(Rcode.REFUSED);
        } else if (key.verify(query, wire, null) != Rcode.NOERROR) {
            reply.getHeader().setRcode(Rcode.NOTAUTH);
        } else {
            reply.getHeader().setRcode(update(query.getQuestion().getName(), query.getSection(Section.UPDATE)));
            reply.setTSIG(key, Rcode.NOERROR, query.getTSIG());
        }
        return reply.toWire(
                query.getOPT() == null ? limit : Math.max(limit, query.getOPT().getPayloadSize()));
    }

    private int lookUp(Record question, Message reply) {
        Name name = question.getName();
        for (int hop = 0; hop < MAX_ALIASES && !failing.contains(name); hop++) {
            List<Record> found = find(name, question.getType());
            List<Record> aliases = find(name, Type.CNAME);
            if (!found.isEmpty()) {
                found.forEach(record -> reply.addRecord(record, Section.ANSWER));
                return Rcode.NOERROR;
            }
            if (aliases.isEmpty()) {
                return nothingAt(name, reply);
            }
            reply.addRecord(aliases.get(0), Section.ANSWER);
            name = ((CNAMERecord) aliases.get(0)).getTarget();
        }
        return Rcode.SERVFAIL;
    }

    private int nothingAt(Name name, Message reply) {
        records.stream()
                .filter(record -> record.getType() == Type.SOA && name.subdomain(record.getName()))
                .forEach(soa -> reply.addRecord(soa, Section.AUTHORITY));
        return records.stream().anyMatch(record -> record.getName().subdomain(name)) ? Rcode.NOERROR : Rcode.NXDOMAIN;
    }

    /** RFC 2136, section 2.5: the class of a record tells whether it adds, or deletes one record or a whole set. */
    private int update(Name zone, List<Record> changes) {
        if (find(zone, Type.SOA).isEmpty()) {
            return Rcode.NOTAUTH;
        }
        if (!changes.stream().allMatch(change -> change.getName().subdomain(zone))) {
            return Rcode.NOTZONE;
        }
        for (Record change : changes) {
            records.removeAll(find(change.getName(), change.getType()).stream()
                    .filter(record -> change.getDClass() == DClass.ANY
                            || record.rdataToString().equals(change.rdataToString()))
                    .toList());
            if (change.getDClass() == DClass.IN) {
                records.add(change);
            }
        }
        return Rcode.NOERROR;
    }

    private List<Record> find(Name name, int type) {
        return records.stream()
                .filter(record -> record.getName().equals(name) && (type == Type.ANY || record.getType() == type))
                .toList();
    }

    private void serveUdp() {
        byte[] buffer = new byte[Message.MAXLENGTH];
        while (!udp.isClosed()) {
            try {
                DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
                udp.receive(packet);
                byte[] reply = answer(Arrays.copyOf(buffer, packet.getLength()), PLAIN_UDP_LIMIT);
                udp.send(new DatagramPacket(reply, reply.length, packet.getSocketAddress()));
            } catch (IOException e) {
                // Closed, or a message that cannot be read, which gets no answer.
            }
        }
    }

    private void serveTcp() {
        try {
            while (true) {
                Socket socket = tcp.accept();
                inBackground(() -> converse(socket));
            }
        } catch (IOException e) {
            // Closed.
        }
    }

    private void converse(Socket socket) {
        try (socket) {
            socket.setSoTimeout(10_000);
            DataInputStream in = new DataInputStream(socket.getInputStream());
            DataOutputStream out = new DataOutputStream(socket.getOutputStream());
            while (true) {
                byte[] reply = answer(in.readNBytes(in.readUnsignedShort()), Message.MAXLENGTH);
                out.writeShort(reply.length);
                out.write(reply);
            }
        } catch (IOException e) {
            // The client has hung up.
        }
    }

    private static LocalDns bind() {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try {
            for (int attempt = 0; attempt < 20; attempt++) {
                ServerSocket tcp = new ServerSocket(0, 50, loopback);
                try {
                    return new LocalDns(new DatagramSocket(tcp.getLocalPort(), loopback), tcp);
                } catch (BindException taken) {
                    tcp.close();
                }
            }
            throw new IOException("no port is free for both UDP and TCP");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "local-dns");
        thread.setDaemon(true);
        thread.start();
    }

    private static Name name(String text) {
        try {
            return Name.fromString(text, Name.root);
        } catch (TextParseException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
