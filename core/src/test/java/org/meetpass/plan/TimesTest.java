package org.meetpass.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
    @ParameterizedTest
    @CsvSource({
        "8:05, 08:05:00",
        "08:05:30, 08:05:30",
        "25:10, 25:10:00",
        "8:05 AM, 08:05:00",
        "8:05pm, 20:05:00",
        "12:10 a.m., 00:10:00",
        "12:10 PM, 12:10:00",
        "8.05, 08:05:00",
        "0805, 08:05:00",
        "805, 08:05:00",
        "8h05, 08:05:00",
        "00:15+1, 24:15:00",
        "8 PM, 20:00:00",
        "８：０５, 08:05:00"
    })
    void readsClockTimes(String text, String expected) {
        assertThat(Times.format(Times.clock(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "8", "8.5", "8:5", "8:60", "13:00 PM", "-1:00", "noon", "0.3368"})
    void refusesWhatIsNoClockTime(String text) {
        assertThatThrownBy(() -> Times.clock(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("'" + text + "'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2|120",
                "0.5|30",
                "0,5|30",
                "90s|90",
                "1m30s|90",
                "1 min 30 s|90",
                "0:01:30|90",
                "1h|3600",
                "0.3333|20"
            })
    void readsDurations(String text, long seconds) {
        assertThat(Times.duration(text)).isEqualTo(seconds);
    }

    @ParameterizedTest
    @CsvSource({"1:30, 1m30s or 1h30m", "-2, no minus sign", "0.01, whole number of seconds", "soon, not a duration"})
    void refusesWhatIsNoDuration(String text, String cure) {
        assertThatThrownBy(() -> Times.duration(text)).hasMessageContaining(cure);
    }
}
