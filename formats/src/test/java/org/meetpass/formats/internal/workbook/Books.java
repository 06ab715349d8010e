package org.meetpass.formats.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.OutputFiles;

/** Workbooks from the XML of their one sheet, which is named trains. */
final class Books {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Books() {}

    /** With no styles and no shared strings. */
    static byte[] xlsx(String sheet, boolean strict) {
        Map<String, OutputFiles.Content> parts = new LinkedHashMap<>();
        Map.of(
                        "[Content_Types].xml",
                        "<Types xmlns='" + PACKAGE
                                + "content-types'><Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                                + "<Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                                + "<Override PartName='/xl/one.xml' ContentType='" + TYPE + "worksheet+xml'/></Types>",
                        "_rels/.rels",
                        link("officeDocument", "xl/workbook.xml"),
                        "xl/_rels/workbook.xml.rels",
                        link("worksheet", "/xl/one.xml"),
                        "xl/workbook.xml",
                        "<workbook xmlns='" + MAIN + "' xmlns:r='" + LINKS
                                + "'><sheets><sheet name='Trains' sheetId='1' r:id='a'/></sheets></workbook>",
                        "xl/one.xml",
                        "<worksheet xmlns='" + MAIN + "'>" + sheet + "</worksheet>")
                .forEach((name, xml) -> parts.put(
                        name,
                        OutputFiles.Content.of((strict
                                        ? xml.replaceAll(
                                                "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006",
                                                "purl.oclc.org/ooxml/$1")
                                        : xml)
                                .replace('\'', '"'))));
        return Archives.pack(parts).bytes();
    }

    static byte[] ods(String rows) {
        Map<String, OutputFiles.Content> parts = new LinkedHashMap<>();
        Archives.unpack(Workbooks.emptyOds(), 10_000, "")
                .forEach((name, bytes) -> parts.put(
                        name,
                        OutputFiles.Content.of(new String(bytes, UTF_8)
                                .replace(
                                        "<office:spreadsheet/>",
                                        "<office:spreadsheet><table:table table:name='Trains'>"
                                                + rows.replaceAll("<(/?)row", "<$1table:table-row")
                                                        .replaceAll("<(/?)cell", "<$1table:table-cell")
                                                        .replaceAll("<(/?)p>", "<$1text:p>")
                                                + "</table:table></office:spreadsheet>"))));
        return Archives.pack(parts).bytes();
    }

    static List<List<String>> read(byte[] book) {
        return Workbooks.read(book, "book", List.of("trains")).get("trains").grid();
    }

    static Workbooks.Edited edit(byte[] book, Consumer<List<List<String>>> change) {
        List<List<String>> rows = new ArrayList<>(
                read(book).stream().<List<String>>map(ArrayList::new).toList());
        change.accept(rows);
        return Workbooks.edit(
                book,
                "book",
                Map.of(
                        "trains",
                        new Workbooks.Rows(
                                rows, (column, text) -> text.matches("\\d+") ? new BigDecimal(text) : text)));
    }

    static String part(byte[] book, String name) {
        return new String(Archives.unpack(book, 1_000_000, "").get(name), UTF_8);
    }

    private static String link(String kind, String target) {
        return "<Relationships xmlns='" + PACKAGE + "relationships'><Relationship Id='a' Type='" + LINKS + "/" + kind
                + "' Target='" + target + "'/></Relationships>";
    }
}
