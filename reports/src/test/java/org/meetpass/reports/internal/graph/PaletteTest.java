package org.meetpass.reports.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaletteTest {
    @ParameterizedTest
    @ValueSource(ints = {0xffffff, 0xfff5d0, 0xffff00, 0x00ffff, 0xff0000, Palette.CONFLICT})
    void aPaleOrRedColourIsDarkened(int colour) {
        int shade = Palette.legible(colour);
        assertThat(Palette.contrastOnWhite(shade)).isGreaterThanOrEqualTo(3);
        assertThat((Palette.CONFLICT >> 16) - (shade >> 16)).isGreaterThan(0x40);
    }

    @Test
    void aStrongColourStays() {
        assertThat(Palette.legible(0x0067a5)).isEqualTo(0x0067a5);
    }
}
