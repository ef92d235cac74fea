package dev.typebridge.benchmarks.call;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.benchmarks.job.Contender;
import dev.typebridge.benchmarks.job.Job;
import java.util.List;
import org.junit.jupiter.api.Test;

class TablesTest {

    private final Scores scores = new Scores(List.of(
            new Score(Job.BEAN, Contender.HAND, 1, 100, 110, 64),
            new Score(Job.BEAN, Contender.TYPEBRIDGE, 1, 200, 220, 128),
            new Score(Job.BEAN, Contender.TYPEBRIDGE, 2, 250, 260, 128),
            new Score(Job.BEAN, Contender.SPRING, 1, 4_000, 4_400, 9_000)));

    @Test
    void onlyRatiosThatMissTheirTargetAreMarked() {
        assertThat(Tables.of(scores))
                .contains("| Bean, 10 keys | 20.00 | 2.00 **missed** |", "| Bean, 10 keys | 1.69 **missed** |");
    }

    @Test
    void barsAreInProportionToTheSlowest() {
        assertThat(Chart.of(scores))
                .containsSubsequence("width=\"5\"", "100 ns", "width=\"11\"", "200 ns", "width=\"210\"", "4,000 ns");
    }
}
