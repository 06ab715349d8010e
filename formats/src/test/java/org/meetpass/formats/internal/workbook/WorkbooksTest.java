package org.meetpass.formats.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbooksTest {
    private static final String FILLED_DOWN = """
            <sheetData><row r='1'><c r='A1'><v>10</v></c></row>
            <row r='2'><c r='A2'><f t='shared' ref='A2:A4' si='0'>A1+1</f><v>11</v></c></row>
            <row r='3'><c r='A3'><f t='shared' si='0'/><v>12</v></c></row>
            <row r='4'><c r='A4'><f t='shared' si='0'/><v>13</v></c></row></sheetData>""";

    private static String text(String reference, String text) {
        return "<c r='" + reference + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    /** Four rows named a to d, with a 2 merged over the first three. */
    private static byte[] merged(boolean ods) {
        if (ods) {
            return Books.ods("""
                    <row><cell><p>a</p></cell><cell table:number-rows-spanned='3'><p>2</p></cell></row>
                    <row><cell><p>b</p></cell><table:covered-table-cell><p>hidden</p></table:covered-table-cell></row>
                    <row><cell><p>c</p></cell><table:covered-table-cell/></row><row><cell><p>d</p></cell></row>
                    <row table:number-rows-repeated='1000000'><cell table:number-columns-repeated='1024'/></row>""");
        }
        return Books.xlsx(
                "<sheetData><row r='1'>" + text("A1", "a") + "<c r='B1'><v>2</v></c></row><row r='2'>" + text("A2", "b")
                        + "</row><row r='3'>"
                        + text("A3", "c") + "</row><row r='4'>" + text("A4", "d")
                        + "</row></sheetData><mergeCells><mergeCell ref='B1:B3'/></mergeCells>",
                false);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyKindOfCellReadsAsItShowsAndSurvivesASave(boolean strict) {
        byte[] book = Books.xlsx(
                "<sheetData><row r='1'><c r='A1' t='str'><f>IF(1,&quot;&quot;,2)</f><v></v></c><c r='B1'><f>3*4</f></c>"
                        + text("C1", "T_x0031__x005F_x0032_") + "<c r='D1' t='b'><v>1</v></c>"
                        + "<c r='E1' t='inlineStr'><is><r><t>東</t></r><r><t>京</t></r><rPh sb='0' eb='2'><t>トウキョウ</t></rPh></is></c></row></sheetData>",
                strict);
        List<String> shown = List.of("", "12", "T1_x0032_", "TRUE", "東京");
        assertThat(Books.read(book)).containsExactly(shown);
        assertThat(Books.read(Books.edit(book, rows -> rows.add(List.of("_x0041_")))
                        .content()
                        .bytes()))
                .containsExactly(shown, List.of("_x0041_"));
    }

    @Test
    void isoCellsAreTimesAndDates() {
        assertThat(Books.read(Books.xlsx(
                        "<sheetData><row><c t='d'><v>08:05:00</v></c><c t='d'><v>2027-03-01T00:00:00Z</v></c></row></sheetData>",
                        true)))
                .containsExactly(List.of("08:05", "2027-03-01"));
    }

    @Test
    void anOdsCellHasItsExactValueInTheWordsThatItShows() {
        assertThat(Books.read(Books.ods("""
                        <row table:number-rows-repeated='2'><cell table:number-columns-repeated='2' office:value-type='float' office:value='3.456'><p>3,5 km</p></cell>
                        <cell office:value-type='time' office:time-value='PT25H10M00S'><office:annotation><p>late</p></office:annotation><p>01:10</p></cell>
                        <cell office:value-type='time' office:time-value='PT00H02M00S'><p>02:00</p></cell><cell><p>Ash<text:s/>Halt</p></cell></row>""")))
                .hasSize(2)
                .containsOnly(List.of("3.456 km", "3.456 km", "25:10", "00:02:00", "Ash Halt"));
    }

    @Test
    void anEditKeepsTheFilledDownFormulasBelowItAndWorksThemOut() {
        byte[] saved = Books.edit(
                        Books.xlsx(FILLED_DOWN, false), rows -> rows.get(1).set(0, "20"))
                .content()
                .bytes();
        assertThat(Books.read(saved)).containsExactly(List.of("10"), List.of("20"), List.of("21"), List.of("22"));
        assertThat(Books.part(saved, "xl/one.xml")).contains("<f>A2+1</f>", "<f>A3+1</f>");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void formulasFollowTheirRowsAndKeepTheirValueIfOneGoes(boolean ods) {
        byte[] book = ods
                ? Books.ods("<row><cell><p>10</p></cell></row>"
                        + IntStream.range(1, 4)
                                .mapToObj(row -> "<row><cell table:formula='of:=[.A" + row + "]+1'><p>1" + row
                                        + "</p></cell></row>")
                                .collect(Collectors.joining()))
                : Books.xlsx(FILLED_DOWN, false);
        Workbooks.Edited edited = Books.edit(book, rows -> {
            rows.remove(1);
            rows.addAll(0, List.of(List.of("title"), List.of("more")));
        });
        byte[] saved = edited.content().bytes();
        assertThat(edited.doubts()).singleElement().asString().contains("1 formula that a deleted row");
        assertThat(Books.read(saved)).flatMap(row -> row).containsExactly("title", "more", "10", "12", "13");
        assertThat(Books.part(saved, ods ? "content.xml" : "xl/one.xml")).contains(ods ? "[.A4]+1" : "<f>A4+1</f>");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMergeFillsItsRangeAndMovesWithItsRows(boolean ods) {
        assertThat(Books.read(merged(ods)))
                .containsExactly(List.of("a", "2"), List.of("b", "2"), List.of("c", "2"), List.of("d"));
        byte[] saved = Books.edit(merged(ods), rows -> rows.add(0, List.of("new")))
                .content()
                .bytes();
        assertThat(Books.part(saved, ods ? "content.xml" : "xl/one.xml"))
                .contains(ods ? "rows-spanned=\"3\"" : "B2:B4");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void afterAnyEditsASheetShowsJustWhatWasSaved(boolean ods) {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            List<List<String>> wanted = new ArrayList<>();
            Workbooks.Edited edited = Books.edit(merged(ods), rows -> {
                for (int edits = 0; edits < 3; edits++) {
                    int row = random.nextInt(rows.size());
                    String value = Integer.toString(2 + random.nextInt(2));
                    switch (random.nextInt(3)) {
                        case 0 -> rows.remove(row);
                        case 1 ->
                            rows.add(
                                    row + random.nextInt(2),
                                    random.nextBoolean() ? List.of("n" + edits) : List.of("n" + edits, value));
                        default -> rows.set(row, List.of(rows.get(row).get(0), value));
                    }
                }
                wanted.addAll(rows);
            });
            assertThat(Books.read(edited.content().bytes())).as("seed %d", seed).isEqualTo(wanted);
        }
    }

    @Test
    void anOdsFormulaWithNoValueIsRefusedAtItsCell() {
        assertThatThrownBy(() -> Books.read(Books.ods("<row><cell/><cell table:formula='of:=[.A2]'/></row>")))
                .hasMessageContaining("line 1, column B")
                .hasMessageContaining("never been worked out");
    }
}
