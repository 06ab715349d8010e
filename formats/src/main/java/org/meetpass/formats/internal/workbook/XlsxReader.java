package org.meetpass.formats.internal.workbook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Archives;

/** Reads all the cells of an .xlsx workbook, transitional or strict. POI's model takes a second to load, and far more memory. */
final class XlsxReader {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern RANGE = Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d+):\\$?([A-Z]{1,3})\\$?(\\d+)");

    private final Map<String, byte[]> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final String source;
    private final List<String> strings = new ArrayList<>();
    /** The number format of each cell style. */
    private final List<String> formats = new ArrayList<>();

    private boolean from1904;
    private boolean uncalculated;
    private boolean hasPlaceholders;

    XlsxReader(Map<String, byte[]> parts, String source) {
        this.parts.putAll(parts);
        this.source = source;
    }

    /** Whether a formula that was read has never been worked out. It is read as its own text, so that it is not taken for a blank. */
    boolean foundUncalculated() {
        return uncalculated;
    }

    List<Tab> read(Predicate<String> wanted) throws XMLStreamException {
        String book = book();
        Map<String, String> links = links(book);
        for (XmlStream xml = open(book); xml.nextWithin(0); ) {
            hasPlaceholders |= xml.attribute("fullCalcOnLoad").matches("1|true");
        }
        if (parts.containsKey(links.getOrDefault("sharedStrings", ""))) {
            readStrings(open(links.getOrDefault("sharedStrings", "")));
        }
        if (parts.containsKey(links.getOrDefault("styles", ""))) {
            readFormats(open(links.getOrDefault("styles", "")));
        }
        List<Tab> tabs = new ArrayList<>();
        for (XmlStream xml = open(book); xml.nextWithin(0); ) {
            if (xml.name().equals("workbookPr")) {
                from1904 |= xml.attribute("date1904").matches("1|true");
            } else if (xml.name().equals("sheet") && wanted.test(unescaped(xml.attribute("name")))) {
                Tab tab = new Tab(unescaped(xml.attribute("name")), source);
                readCells(open(links.getOrDefault("#" + xml.attribute("id"), "")), tab);
                tabs.add(tab);
            }
        }
        return tabs;
    }

    /** A program that asks for all formulas to be worked out on opening may have written 0 for each. */
    static boolean hasNoValue(@Nullable String value, boolean isText, boolean hasPlaceholders) {
        return value == null || (value.isEmpty() && !isText) || (hasPlaceholders && value.matches("0(\\.0)?"));
    }

    /** The part of each sheet, by its name. */
    Map<String, String> sheetParts() throws XMLStreamException {
        Map<String, String> links = links(book());
        Map<String, String> sheets = new LinkedHashMap<>();
        for (XmlStream xml = open(book()); xml.nextWithin(0); ) {
            if (xml.name().equals("sheet")) {
                sheets.put(unescaped(xml.attribute("name")), links.getOrDefault("#" + xml.attribute("id"), ""));
            }
        }
        return sheets;
    }

    /** The parts that belong to a sheet, such as its comments. */
    Set<String> partsOf(String sheet) throws XMLStreamException {
        return parts.containsKey(linksOf(sheet)) ? Set.copyOf(links(sheet).values()) : Set.of();
    }

    private String book() throws XMLStreamException {
        return links("").getOrDefault("officeDocument", "xl/workbook.xml");
    }

    private static String linksOf(String part) {
        int name = part.lastIndexOf('/') + 1;
        return part.substring(0, name) + "_rels/" + part.substring(name) + ".rels";
    }

    /** The parts that one refers to, by the kind of link and by {@code #} and its id. */
    private Map<String, String> links(String part) throws XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, String> links = new HashMap<>();
        for (XmlStream xml = open(linksOf(part)); xml.nextWithin(0); ) {
            String target = xml.attribute("Target");
            String path = target.startsWith("/")
                    ? target.substring(1)
                    : (folder + target).replaceAll("[^/]+/\\.\\./|\\./", "");
            links.put("#" + xml.attribute("Id"), path);
            links.put(Archives.fileName(xml.attribute("Type")), path);
        }
        return links;
    }

    private XmlStream open(String part) throws XMLStreamException {
        byte[] bytes = parts.get(part);
        if (bytes == null) {
            throw new XMLStreamException("no part " + part);
        }
        return new XmlStream(bytes);
    }

    private void readStrings(XmlStream xml) throws XMLStreamException {
        while (xml.nextWithin(0)) {
            if (xml.name().equals("si")) {
                strings.add(richText(xml));
            }
        }
    }

    private void readFormats(XmlStream xml) throws XMLStreamException {
        Map<Integer, String> own = new HashMap<>();
        while (xml.nextWithin(0)) {
            if (xml.name().equals("numFmt")) {
                own.putIfAbsent(xml.number("numFmtId", 0), xml.attribute("formatCode"));
            } else if (xml.name().equals("cellXfs")) {
                for (int outer = xml.depth(); xml.nextWithin(outer); ) {
                    if (xml.name().equals("xf")) {
                        formats.add(own.computeIfAbsent(xml.number("numFmtId", 0), XlsxReader::builtIn));
                    }
                }
            }
        }
    }

    /** The formats from 27 to 36 and from 50 to 58 are the dates and times of East Asian spreadsheets. Some are either, by the language, so the value decides. */
    static String builtIn(int id) {
        if (id >= 32 && id <= 35) {
            return id % 2 == 0 ? "h:mm" : "h:mm:ss";
        }
        return (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
                ? "yyyy-mm-dd h:mm"
                : Objects.toString(BuiltinFormats.getBuiltinFormat(id), "General");
    }

    /** Rows and cells may leave out their reference, and then follow the one before. */
    private void readCells(XmlStream xml, Tab tab) throws XMLStreamException {
        int row = -1;
        int column = -1;
        while (xml.nextWithin(0)) {
            if (xml.name().equals("row") && xml.depth() == 3) {
                row = xml.number("r", row + 2) - 1;
                column = -1;
            } else if (xml.name().equals("c")) {
                column = xml.attribute("r").isEmpty() ? column + 1 : column(xml.attribute("r"));
                tab.put(row, column, cell(xml));
            } else if (xml.name().equals("mergeCell")) {
                Matcher range = RANGE.matcher(xml.attribute("ref"));
                if (range.matches()) {
                    tab.merges.add(new Merge(
                            Integer.parseInt(range.group(2)) - 1,
                            Integer.parseInt(range.group(4)) - 1,
                            column(range.group(1)),
                            column(range.group(3))));
                }
            }
        }
    }

    private String cell(XmlStream xml) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        String format = style < formats.size() ? formats.get(style) : "General";
        String value = null;
        String formula = null;
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            switch (xml.name()) {
                case "v" -> value = unescaped(xml.text());
                case "is" -> value = richText(xml);
                case "f" -> formula = xml.text();
                default -> xml.text();
            }
        }
        if (formula != null && hasNoValue(value, type.equals("str"), hasPlaceholders)) {
            uncalculated = true;
            return "=" + formula;
        }
        return value == null || value.isEmpty() ? "" : shown(type, value, format);
    }

    private String shown(String type, String value, String format) {
        return switch (type) {
            case "s" -> CellText.text(strings.get(Integer.parseInt(value.strip())), format);
            case "str", "inlineStr" -> CellText.text(value, format);
            case "b" -> value.matches("1|true") ? "TRUE" : "FALSE";
            case "e" -> value;
            case "d" ->
                CellText.number(
                        CellText.days(value, from1904),
                        CellText.isTimeOrDate(format) ? format : value.contains("-") ? "yyyy-mm-dd" : "h:mm",
                        from1904);
            default -> CellText.number(new BigDecimal(value.strip()), format, from1904);
        };
    }

    /** Japanese text may carry its pronunciation, which does not show. */
    private static String richText(XmlStream xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            if (xml.name().equals("t")) {
                text.append(xml.text());
            } else if (xml.name().equals("rPh")) {
                xml.text();
            }
        }
        return unescaped(text.toString());
    }

    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : text;
    }

    private static int column(String reference) {
        return reference
                        .chars()
                        .filter(Character::isLetter)
                        .limit(4)
                        .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
                - 1;
    }
}
