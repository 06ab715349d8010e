package org.meetpass.formats.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            30 | 0 "s" | 30 s
            101 | "R"0 | R101
            7 | \\R000 | R007
            3.456 | 0.0 "km" | 3.456 km
            1500 | #,##0 "m" | 1500 m
            1.5 | 0.000 | 1.500
            8.5 | 0.00 | 8.50
            0.5 | 0 | 0.5
            635 | 00":"00 | 06:35
            635 | 0\\.00 | 6.35
            3.5 | # ?/? | 3.5
            2 | 0.00E+00 | 2
            0.5 | 0% | 50%
            -2.5 | 0.0;(0.0) | -2.5
            0 | 0;-0;"-" | 0
            12 | _(* #,##0_) | 12
            5 | [Red]0 "min" | 5 min
            0.336805555555556 | h:mm AM/PM | 08:05
            1.048611111111111 | [h]:mm | 25:10
            46447.35 | hh:mm | 08:24
            0.020833333333333 | [m] | 00:30:00
            0.001388888888889 | mm:ss | 00:02:00
            46447 | d-mmm-yy | 2027-03-01
            46447 | mmmm | 2027-03-01
            """)
    void aNumberKeepsItsWordsAndItsDigits(BigDecimal stored, String format, String shown) {
        assertThat(CellText.number(stored, format, false)).isEqualTo(shown);
    }

    @Test
    void datesMayCountFrom1904() {
        assertThat(CellText.number(BigDecimal.valueOf(44_985), "dd/mm/yyyy", true))
                .isEqualTo("2027-03-01");
        assertThat(CellText.number(new BigDecimal("0.25"), "h:mm", true)).isEqualTo("06:00");
    }

    @Test
    void anotherLanguagesSeparatorsAreSpelledPlainly() {
        assertThat(CellText.number(new BigDecimal("1234.5"), "1.234,50 km")).isEqualTo("1234.50 km");
        assertThat(CellText.number(new BigDecimal("1500"), "1 500")).isEqualTo("1500");
        assertThat(CellText.text("Ash", "@\" Halt\"")).isEqualTo("Ash Halt");
    }
}
