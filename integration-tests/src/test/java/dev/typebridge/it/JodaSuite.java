package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.provider.CsvSource;

/** The types of Joda-Time, in an application that brings that library. */
abstract class JodaSuite {

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            day/2024-03-09                        | 2024-03-09 09:00:00.000
            day/2024-03-09?at=14:30               | 2024-03-09 14:30:00.000
            day/2024-02-30?at=14:30:00.0001       | 400 path:day/invalid, at/lossy
            moment?m=2024-03-09T14:30%2B01:00     | 2024-03-09T14:30:00.000+01:00
            moment                                | null
            moment?m=2024                         | 400 m/invalid
            since?d=09.03.2024                    | 2024-03-09T00:00:00.000
            days?d=2024-03-09,2024-03-10          | [2024-03-09, 2024-03-10]
            visit?from=01.07.2024&days=2024-07-02 | 2024-07-01T00:00:00.000+02:00 [2024-07-02] Optional.empty
            visit?from=2024&days=03/04/2024       | 400 from/invalid, days[0]/ambiguous
            """)
    void convertsParametersAndMembers(String request, String answer) {
        assertThat(Apps.withLibraries().get("diary/" + request).summary()).isEqualTo(answer);
    }
}
