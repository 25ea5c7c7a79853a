package cress.runtime.io;

import cress.runtime.environment.Effects;
import cress.runtime.environment.InputKind;
import cress.runtime.process.Sandbox;
import cress.runtime.process.Sandbox.Capability;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * The one way from the bundled namespaces to files, processes and the network. It asks the sandbox for leave, and
 * reports to {@link Effects}.
 *
 * <p>The methods that return their argument grant one kind of access to it: {@code Files.delete(Gate.change(path))}.
 */
public final class Gate {
    private Gate() {}

    /** Grants reading the content of a file. */
    public static Path read(Path file) {
        Sandbox.require(Capability.FS_READ, "reading " + file);
        Effects.readFile(file);
        return file;
    }

    /** Grants listing a folder or looking at a file's attributes. */
    public static <T> T inspect(T file) {
        Sandbox.require(Capability.FS_READ, "looking at " + file);
        if (file instanceof File || file instanceof Path) {
            Effects.readAttributes(file);
        } else {
            Effects.untracked("looks at the file system");
        }
        return file;
    }

    /** Grants creating, writing, moving or deleting a file. */
    public static <T> T change(T file) {
        Sandbox.require(Capability.FS_WRITE, "changing " + file);
        Effects.changed(InputKind.FILE, String.valueOf(file));
        return file;
    }

    /** Grants talking through a socket, channel or URL. */
    public static <T> T network(T peer) {
        Sandbox.require(Capability.NETWORK, "talking to " + peer);
        Effects.read(InputKind.OUTSIDE, "uses the network");
        return peer;
    }

    /** Grants having a URL at all: comparing or hashing one looks its host up on the network. */
    static URL hold(URL url) throws MalformedURLException {
        if (url.getHost() != null && !url.getHost().isEmpty()) {
            Sandbox.require(Capability.NETWORK, "using " + url);
        } else if (Sandbox.isActive() && url.getProtocol().equals("jar")) {
            hold(new URL(url.getFile()));
        }
        return url;
    }

    public static InputStream openInput(File file) throws IOException {
        Sandbox.require(Capability.FS_READ, "reading " + file);
        Effects.readFile(file);
        return new FileInputStream(file);
    }

    public static InputStream openInput(Path file) throws IOException {
        return isLocal(file) ? openInput(file.toFile()) : Files.newInputStream(read(file));
    }

    public static OutputStream openOutput(File file, boolean append) throws IOException {
        return new FileOutputStream(change(file), append);
    }

    public static OutputStream openOutput(Path file, boolean append) throws IOException {
        if (isLocal(file)) {
            return openOutput(file.toFile(), append);
        }
        StandardOpenOption mode = append ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING;
        return Files.newOutputStream(change(file), StandardOpenOption.CREATE, StandardOpenOption.WRITE, mode);
    }

    /** An unopened connection to a URL of any scheme but {@code file}. */
    public static URLConnection connect(URL url) throws IOException {
        URLConnection connection = url.openConnection();
        if (connection instanceof JarURLConnection entry) {
            URL jar = entry.getJarFileURL();
            if (Locations.isFile(jar)) {
                read(Locations.toFile(jar).toPath());
            } else {
                network(url);
            }
            // A cached jar stays open for good, and goes on serving its old content.
            connection.setUseCaches(false);
        } else if (url.getProtocol().equals("jrt")) {
            inspect(url);
        } else {
            network(url);
        }
        return connection;
    }

    public static @Nullable URL resource(String name, ClassLoader loader) {
        Sandbox.require(Capability.FS_READ, "finding the resource " + name);
        Effects.readResource(name);
        return loader.getResource(name);
    }

    public static Process start(ProcessBuilder process) throws IOException {
        Sandbox.require(Capability.PROCESS, "running " + process.command());
        Effects.read(InputKind.OUTSIDE, "runs a process");
        return process.start();
    }

    /** Whether the path belongs to the operating system's file system, rather than a zip file, say. */
    public static boolean isLocal(Path path) {
        return path.getFileSystem() == FileSystems.getDefault();
    }
}
