package cress.cli.watch;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;

/**
 * Joins a round to its watcher, or a worker to its language server, by a path in a private folder. That is a Unix socket. Where the system has none, or the path
 * is too long for one, it is a file that holds a loopback port and the secret with which a round must begin.
 */
public final class RoundSocket {
    private final ServerSocketChannel server;
    private final Path path;
    private final byte[] secret;

    private RoundSocket(ServerSocketChannel server, Path path, String secret) {
        this.server = server;
        this.path = path;
        this.secret = secret.getBytes(StandardCharsets.UTF_8);
    }

    public static RoundSocket listenAt(Path path) throws IOException {
        try {
            return new RoundSocket(listenOnUnixSocket(path), path, "");
        } catch (UnsupportedOperationException | SocketException unavailable) {
            ServerSocketChannel server =
                    ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            String secret = UUID.randomUUID().toString();
            Files.writeString(path, server.socket().getLocalPort() + " " + secret);
            return new RoundSocket(server, path, secret);
        }
    }

    private static ServerSocketChannel listenOnUnixSocket(Path path) throws IOException {
        ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            return server.bind(UnixDomainSocketAddress.of(path));
        } catch (IOException refused) {
            server.close();
            throw refused;
        }
    }

    /** Waits for the round. */
    public SocketChannel accept() throws IOException {
        while (true) {
            SocketChannel channel = server.accept();
            ByteBuffer said = ByteBuffer.allocate(secret.length);
            int read = 0;
            while (said.hasRemaining() && read >= 0) {
                read = channel.read(said);
            }
            if (Arrays.equals(said.array(), secret)) {
                return channel;
            }
            channel.close();
        }
    }

    public void close() throws IOException {
        server.close();
        Files.deleteIfExists(path);
    }

    public static SocketChannel connect(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return SocketChannel.open(UnixDomainSocketAddress.of(path));
        }
        String[] words = Files.readString(path).split(" ");
        SocketChannel channel =
                SocketChannel.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(words[0])));
        channel.write(ByteBuffer.wrap(words[1].getBytes(StandardCharsets.UTF_8)));
        return channel;
    }
}
