package dev.assay.server.serve;

import dev.assay.adapters.yaml.config.ListenAddress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;

/** Binds the socket on which a daemon listens. */
public final class Sockets {
    private static final int BACKLOG = 1024;

    private Sockets() {}

    public static ServerSocketChannel bind(ListenAddress address) {
        try {
            ServerSocketChannel socket = ServerSocketChannel.open();
            try {
                socket.socket().bind(new InetSocketAddress(address.host(), address.port()), BACKLOG);
                return socket;
            } catch (IOException e) {
                socket.close();
                throw e;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot listen on " + address + ": " + e.getMessage() + "; name another address with --listen", e);
        }
    }
}
