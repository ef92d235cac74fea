package dev.typebridge.internal.rest.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.rest.InvalidRequestException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpooledBodyTest {

    private static final int LIMIT = Parsers.limits().bytes(true);

    private static SpooledBody spool(byte[] bytes) {
        return SpooledBody.read(new ByteArrayInputStream(bytes), true, Parsers.limits());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 65_535, 65_536, 65_537, 131_073, 20 << 20})
    void givesBackEveryByte(int length) throws IOException {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);

        try (SpooledBody body = spool(bytes)) {
            body.stream(0, length).close();
            InputStream tail = body.stream(0, length);
            tail.skipNBytes(length - 1);

            assertThat(Arrays.equals(body.stream(0, length).readAllBytes(), bytes))
                    .isTrue();
            assertThat(tail.read()).isEqualTo(bytes[length - 1] & 0xFF);
            assertThat(tail.read()).isEqualTo(-1);
        }
    }

    @Test
    void refusesOneByteTooMany() {
        assertThatThrownBy(() -> spool(new byte[LIMIT + 1])).hasMessageContaining("limits.multipart-bytes");
    }

    @Test
    void aBodyThatBreaksOffIsTheClientsMistake() throws IOException {
        InputStream closed = InputStream.nullInputStream();
        closed.close();
        InputStream broken = new SequenceInputStream(new ByteArrayInputStream(new byte[100_000]), closed);

        assertThatThrownBy(() -> SpooledBody.read(broken, true, Parsers.limits()))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageContaining("incomplete");
    }

    @Test
    void aFileThatCannotLoseItsNameWhileOpenGoesWithItsOwner(@TempDir Path folder) throws Exception {
        Path path = folder.resolve("upload");
        RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");

        TemporaryFile.deleteWithOwner(new Object(), file, path);
        for (int round = 0; round < 100 && Files.exists(path); round++) {
            System.gc();
            Thread.sleep(50);
        }

        assertThat(path).doesNotExist();
        assertThat(file.getFD().valid()).isFalse();
    }
}
