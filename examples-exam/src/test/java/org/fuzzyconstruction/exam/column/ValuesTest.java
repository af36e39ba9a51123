package org.fuzzyconstruction.exam.column;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    @ParameterizedTest
    @CsvSource({
        "9, tbc, true",
        "8, tbc, false",
        "30, tbc tbc, false",
        "30, tbc soon, false",
        "2, n/a, true",
        "0, -, false"
    })
    void oneOddCellAmongTenDoesNotChangeWhatAColumnHolds(int lengths, String oddCells, boolean holdsLengths) {
        var cells = Stream.concat(Collections.nCopies(lengths, "90").stream(), Stream.of(oddCells.split(" ")));

        assertThat(Values.of(cells).always(Values::hasDigit)).isEqualTo(holdsLengths);
    }
}
