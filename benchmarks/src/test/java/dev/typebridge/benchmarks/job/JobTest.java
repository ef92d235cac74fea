package dev.typebridge.benchmarks.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JobTest {

    @ParameterizedTest
    @EnumSource(Job.class)
    void allContendersAgreeOnInputsThatVary(Job job) {
        job.requireAgreement();

        List<?> inputs = job.workload().inputs();
        assertThat(Integer.bitCount(inputs.size())).isOne();
        assertThat(Set.copyOf(inputs)).hasSizeGreaterThan(4);
    }
}
