package dev.typebridge.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps the fuzz targets in working order between runs of the fuzzer. */
class SeedsTest {

    @ParameterizedTest
    @EnumSource
    void everySeedIsReadOrCleanlyRefused(Target target) throws IOException {
        Subject subject = target.subject();

        assertThat(subject.seeds()).isNotEmpty().allSatisfy(subject::check);
    }
}
