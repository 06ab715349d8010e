package org.meetpass.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
    private static Run solve(String input) {
        return Run.withInput(input.replace('|', '\n').getBytes(UTF_8), "solve");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void answersWhateverTheEncodingAndLineEnds(String encoding) {
        for (String mark : List.of("", "\uFEFF")) {
            String input = mark + "2\r\n1 2 10\r0 1 0 3\n\n1\t0 0 3\u00a0 1 1 5 0 1 1 1";
            assertThat(Run.withInput(input.getBytes(Charset.forName(encoding)), "solve")
                            .succeeded())
                    .isEqualTo("4\n7\n6\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '"', textBlock = """
            ""                                   > line 1: the input ends before C
            2|1 1 5|0 1 0 1|1 1 5|0 1 0          > line 5: case 2, train 0: the input ends before L
            1|1 1 5|0 1 0 1|7                    > line 4: case 1: '7' follows the last case
            1|1 1 5|0 1 0 1.5                    > line 3: case 1, train 0: '1.5' stands for L
            1|1 1 5|0 2 0 1                      > line 3: case 1, train 0: terminal 2 is off the line
            1|1 1 5|1 1 0 1                      > line 3: case 1, train 0: origin and terminal are both 1
            1|1 1 5|0 1 0 0                      > line 3: case 1, train 0: speed 0
            1|1 1 5|0 1 -4 1                     > line 3: case 1, train 0: ready time -4 is negative
            1|1 1 5|0 1 18446744073709551617 1   > past the limit of 10^18
            1|1 2000000000 5                     > line 2: case 1: M is 2000000000
            1|2000000000 1 5                     > line 2: case 1: N is 2000000000
            """)
    void refusesBadInputAndPrintsNoAnswers(String input, String message) {
        assertThat(solve(input).refused()).contains(message);
    }
}
