package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meetpass.formats.internal.io.Json;

class StressCommandTest {
    @Test
    void reportsInWordsAndAsJson() {
        assertThat(Run.of("stress", Run.EXAMPLE, "--runs", 50, "--share", "50%", "--threshold", "3")
                        .succeeded())
                .contains(
                        "50 days",
                        "50% of trains",
                        "Punctual to 3 min",
                        "95th percentile",
                        "Trains that spread",
                        "Sections that spread");
        Object json = Json.parse(
                Run.of("stress", Run.EXAMPLE, "--runs", 20, "--compare", Run.EXAMPLE, "--format", "json")
                        .succeeded(),
                "out");
        assertThat(Json.get(Json.get(json, "difference"), "lateness_seconds"))
                .isEqualTo(Map.of("value", "0", "low", "0", "high", "0"));
    }

    @ParameterizedTest
    @CsvSource({
        "--runs, 0, between 1 and",
        "--runs, many, whole number",
        "--share, 25, 0.25 or 25%",
        "--mean-delay, 1:30, ambiguous",
        "--threads, 0, between 1 and"
    })
    void refusesBadSettings(String option, String value, String cure) {
        assertThat(Run.of("stress", Run.EXAMPLE, option, value).refused()).contains(option, cure);
    }
}
