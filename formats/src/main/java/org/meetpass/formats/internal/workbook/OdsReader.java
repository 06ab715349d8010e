package org.meetpass.formats.internal.workbook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.meetpass.internal.Midnight;

/** Reads all the cells of an OpenDocument spreadsheet, which stores both a cell's value and the text that it shows. */
final class OdsReader {
    static final String CONTENT = "content.xml";

    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    private OdsReader() {}

    static List<Tab> read(Map<String, byte[]> parts, String source, Predicate<String> wanted)
            throws XMLStreamException {
        List<Tab> tabs = new ArrayList<>();
        for (XmlStream xml = new XmlStream(parts.getOrDefault(CONTENT, new byte[0])); xml.nextWithin(0); ) {
            if (xml.name().equals("table") && wanted.test(xml.attribute("name"))) {
                Tab tab = new Tab(xml.attribute("name"), source);
                int row = 0;
                for (int outer = xml.depth(); xml.nextWithin(outer); ) {
                    row = Math.addExact(row, xml.name().equals("table-row") ? readRow(xml, tab, row) : 0);
                }
                tabs.add(tab);
            }
        }
        return tabs;
    }

    /** Gives how many rows the element stands for. */
    private static int readRow(XmlStream xml, Tab tab, int row) throws XMLStreamException {
        int rows = Math.max(1, xml.number("number-rows-repeated", 1));
        int column = 0;
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            int columns = Math.max(1, xml.number("number-columns-repeated", 1));
            int height = xml.number("number-rows-spanned", 1);
            int width = xml.number("number-columns-spanned", 1);
            boolean covered = !xml.name().equals("table-cell");
            String text = cell(xml, tab, row, column);
            for (long i = 0; !text.isEmpty() && !covered && i < (long) rows * columns; i++) {
                int atRow = row + (int) (i / columns);
                int atColumn = column + (int) (i % columns);
                tab.put(atRow, atColumn, text);
                if (height > 1 || width > 1) {
                    tab.merges.add(new Merge(atRow, atRow + height - 1, atColumn, atColumn + width - 1));
                }
            }
            column = Math.addExact(column, columns);
        }
        return rows;
    }

    private static String cell(XmlStream xml, Tab tab, int row, int column) throws XMLStreamException {
        String type = xml.attribute("value-type");
        String formula = xml.attribute("formula");
        String value = xml.attribute(type.matches("date|time|boolean|string") ? type + "-value" : "value");
        List<String> paragraphs = new ArrayList<>();
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            if (xml.name().equals("p")) {
                paragraphs.add(paragraph(xml));
            } else {
                // A comment or a drawing.
                xml.text();
            }
        }
        String text = String.join("\n", paragraphs);
        if (value.isEmpty()) {
            if (!formula.isEmpty() && type.isEmpty() && paragraphs.isEmpty()) {
                throw tab.refusal(
                        row,
                        column,
                        "this formula has never been worked out; open the file in a spreadsheet program, and save it again");
            }
            return text;
        }
        return switch (type) {
            case "string" -> paragraphs.isEmpty() ? value : text;
            case "boolean" -> value.toUpperCase(Locale.ROOT);
            case "time", "date" -> time(CellText.days(value, false), text, type.equals("date"));
            default ->
                text.startsWith("Err:") || text.matches("#[A-Z].*")
                        ? text
                        : CellText.number(new BigDecimal(value), text);
        };
    }

    private static String time(BigDecimal days, String text, boolean isDate) {
        long[] numbers = NUMBER.matcher(text)
                .results()
                .mapToLong(number -> Long.parseLong(number.group()))
                .toArray();
        if (isDate && !text.matches("\\d+:[\\d:]+( ?[AP]M)?")) {
            return CellText.number(days, "yyyy-mm-dd", false);
        }
        long hours = Math.round(days.doubleValue() * Midnight.DAY) / 3600;
        boolean justHoursAndMinutes = numbers.length == 0 || (numbers.length == 2 && numbers[0] % 12 == hours % 12);
        return CellText.number(days, justHoursAndMinutes ? "h:mm" : "h:mm:ss", false);
    }

    private static String paragraph(XmlStream xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int outer = xml.depth(); xml.nextWithin(outer, text::append); ) {
            text.append(xml.name().matches("s|tab|line-break") ? " " : "");
        }
        return text.toString();
    }
}
