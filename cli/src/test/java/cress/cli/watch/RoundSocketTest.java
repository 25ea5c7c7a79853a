package cress.cli.watch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundSocketTest {
    @TempDir
    Path folder;

    @Test
    void aPathTooLongForAUnixSocketGetsAPortThatOnlyTheRoundCanUse() throws IOException {
        Path path = folder.resolve("long".repeat(40));
        RoundSocket socket = RoundSocket.listenAt(path);
        int port = Integer.parseInt(Files.readString(path).split(" ")[0]);
        try (Socket stranger = new Socket(InetAddress.getLoopbackAddress(), port)) {
            stranger.getOutputStream().write(new byte[64]);
        }
        Message sent = new Message(Message.Kind.LOADED, "app.clj");
        try (SocketChannel round = RoundSocket.connect(path);
                SocketChannel watcher = socket.accept()) {
            sent.sendTo(round);
            assertEquals(sent, Message.readFrom(Channels.newInputStream(watcher)));
        }
        socket.close();
    }
}
