package dev.typebridge.internal.rest.request;

import dev.typebridge.internal.rest.problem.ApplicationFailure;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of a body, on the heap or in a temporary file. Any thread may read them, any number of times. */
final class SpooledBody implements Closeable {

    /** The size up to which a multipart form stays on the heap. */
    private static final int THRESHOLD = 64 * 1024;

    private final byte[] onHeap;
    private final @Nullable TemporaryFile file;
    private final int length;

    private SpooledBody(byte[] onHeap, @Nullable TemporaryFile file, int length) {
        this.onHeap = onHeap;
        this.file = file;
        this.length = length;
    }

    static SpooledBody of(byte[] bytes) {
        return new SpooledBody(bytes, null, bytes.length);
    }

    /** Reads a form to its end. One that is refused, or that the disk has no room for, leaves nothing behind. */
    static SpooledBody read(InputStream stream, boolean multipart, FormLimits limits) {
        int most = limits.bytes(multipart);
        byte[] first;
        int next;
        try {
            first = stream.readNBytes(multipart ? Math.min(most, THRESHOLD) : most);
            next = stream.read();
        } catch (IOException | IllegalStateException e) {
            throw limits.unreadable();
        }
        if (next < 0) {
            return of(first);
        }
        if (first.length == most) {
            throw limits.tooLarge(multipart);
        }
        try {
            return spool(first, (byte) next, stream, limits);
        } catch (IOException e) {
            throw ApplicationFailure.of(new UncheckedIOException("Cannot keep an upload in java.io.tmpdir", e));
        }
    }

    private static SpooledBody spool(byte[] first, byte next, InputStream rest, FormLimits limits) throws IOException {
        TemporaryFile file = new TemporaryFile();
        try {
            file.append(first, first.length);
            long length = first.length;
            byte[] chunk = first;
            chunk[0] = next;
            for (int count = 1; count > 0; count = fill(chunk, rest, limits)) {
                length += count;
                if (length > limits.bytes(true)) {
                    throw limits.tooLarge(true);
                }
                file.append(chunk, count);
            }
            return new SpooledBody(new byte[0], file, (int) length);
        } catch (IOException | RuntimeException | Error e) {
            file.close();
            throw e;
        }
    }

    private static int fill(byte[] chunk, InputStream stream, FormLimits limits) {
        try {
            return stream.readNBytes(chunk, 0, chunk.length);
        } catch (IOException | IllegalStateException e) {
            throw limits.unreadable();
        }
    }

    int length() {
        return length;
    }

    /** Gives a range of the bytes, which the caller must not change. */
    byte[] bytes(int from, int end) {
        if (file == null) {
            return from == 0 && end == length ? onHeap : Arrays.copyOfRange(onHeap, from, end);
        }
        byte[] range = new byte[end - from];
        try {
            file.read(from, range, 0, range.length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return range;
    }

    InputStream stream(int from, int end) {
        return file == null
                ? new ByteArrayInputStream(onHeap, from, end - from)
                : new BufferedInputStream(new FileRange(file, from, end));
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    /** Closing it leaves the file open for the other readers. */
    private static final class FileRange extends InputStream {

        private final TemporaryFile file;
        private final int end;
        private int position;

        FileRange(TemporaryFile file, int from, int end) {
            this.file = file;
            this.position = from;
            this.end = end;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int most) throws IOException {
            if (position == end) {
                return -1;
            }
            int count = Math.min(most, available());
            file.read(position, into, offset, count);
            position += count;
            return count;
        }

        @Override
        public long skip(long most) {
            int count = (int) Math.max(0, Math.min(most, available()));
            position += count;
            return count;
        }

        @Override
        public int available() {
            return end - position;
        }
    }
}
