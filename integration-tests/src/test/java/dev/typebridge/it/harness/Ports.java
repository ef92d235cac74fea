package dev.typebridge.it.harness;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;

/**
 * Chooses the ports of servers. A server binds its port up to minutes later, so these lie below the range from which the
 * system hands ports to whoever asks meanwhile, and each is given once.
 */
final class Ports {

    private static final int COUNT = 3_000;

    /** Each of up to four JVMs of one build has a range of its own. */
    private static final int FIRST = 20_000 + (Child.FORK - 1) % 4 * COUNT;

    /** Two builds on one machine are unlikely to begin near each other. */
    private static long position = ProcessHandle.current().pid() * 499;

    private Ports() {}

    static synchronized int next() throws IOException {
        for (int tried = 0; tried < COUNT; tried++) {
            int port = FIRST + (int) (position++ % COUNT);
            if (isFree(port)) {
                return port;
            }
        }
        throw new BindException("All " + COUNT + " ports from " + FIRST + " are in use");
    }

    private static boolean isFree(int port) throws IOException {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (BindException taken) {
            return false;
        }
    }
}
