package dev.typebridge.internal.rest.request;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.ref.Cleaner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A file that only this process can read, and that goes when it is closed, becomes unreachable, or the process ends. Its
 * name is removed at once, so the open handle is all that keeps it. It is no channel, which an interrupt would close.
 */
final class TemporaryFile implements Closeable {

    /** What has been written since garbage was last collected for the sake of the disk. */
    private static final AtomicLong WRITTEN = new AtomicLong();

    private final RandomAccessFile file;
    private final Closeable closer;

    TemporaryFile() throws IOException {
        Path path = Files.createTempFile("typebridge-", ".upload");
        collectIfShortOfRoom(path);
        try {
            file = new RandomAccessFile(path.toFile(), "rw");
        } catch (IOException e) {
            Files.deleteIfExists(path);
            throw e;
        }
        closer = path.toFile().delete() ? file : deleteWithOwner(this, file, path)::clean;
    }

    /** A roomy heap is collected so seldom that files which nobody holds any more could fill the disk. */
    private static void collectIfShortOfRoom(Path path) {
        long written = WRITTEN.get();
        if (written > path.toFile().getUsableSpace() && WRITTEN.compareAndSet(written, 0)) {
            System.gc();
        }
    }

    /** For Windows, which deletes no file that is open. */
    static Cleaner.Cleanable deleteWithOwner(Object owner, Closeable file, Path path) {
        path.toFile().deleteOnExit();
        return Cleanup.CLEANER.register(owner, () -> {
            try {
                file.close();
                Files.deleteIfExists(path);
            } catch (IOException e) {
                System.getLogger("dev.typebridge").log(System.Logger.Level.WARNING, "Cannot delete " + path, e);
            }
        });
    }

    /** Apart, so that its thread starts only where it is needed. */
    private static final class Cleanup {
        static final Cleaner CLEANER = Cleaner.create();
    }

    /** All writing comes before the first read. */
    synchronized void append(byte[] bytes, int length) throws IOException {
        file.write(bytes, 0, length);
        WRITTEN.addAndGet(length);
    }

    synchronized void read(int position, byte[] into, int offset, int length) throws IOException {
        file.seek(position);
        file.readFully(into, offset, length);
    }

    @Override
    public void close() throws IOException {
        closer.close();
    }
}
