package org.meetpass.formats.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.OutputFiles;

/** Sheets as CSV text. A cell that a spreadsheet would run as a formula is written behind an apostrophe. */
public final class Csv {
    private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*\\R");
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@]");
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+([.,]\\d+)?");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"");

    private Csv() {}

    /** Reads CSV with whichever delimiter makes a header of the schema appear. */
    public static Sheet read(String text, String source, Schema schema) {
        return read(text, source, delimiter(text, schema));
    }

    /** Reads CSV with no known header. Commas may be decimal and bars may be marks, so those count only if nothing else does. */
    public static Sheet read(String text, String source) {
        List<String> lines =
                text.lines().filter(line -> !line.isBlank()).limit(1000).toList();
        return read(
                text,
                source,
                Stream.of('\t', ';', ',', '|')
                        .filter(delimiter -> 2
                                        * lines.stream()
                                                .filter(line -> line.indexOf(delimiter) >= 0)
                                                .count()
                                > lines.size())
                        .findFirst()
                        .orElse(text.indexOf('\t') >= 0 ? '\t' : text.indexOf(';') >= 0 ? ';' : ','));
    }

    private static Sheet read(String text, String source, char likeliest) {
        Matcher declared = SEP_LINE.matcher(text);
        boolean hasSepLine = declared.lookingAt();
        char delimiter = hasSepLine ? declared.group(1).charAt(0) : likeliest;
        List<Sheet.Line> lines = new ArrayList<>();
        try {
            CsvReader<CsvRecord> reader = CsvReader.builder()
                    .fieldSeparator(delimiter)
                    .commentCharacter('\0')
                    .skipEmptyLines(false)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .trimWhitespacesAroundQuotes(delimiter != '\t')
                    .allowUnclosedQuote(false)
                    .ofCsvRecord(hasSepLine ? "\n" + text.substring(declared.end()) : text);
            for (CsvRecord row : reader) {
                List<String> cells = new ArrayList<>(row.getFields());
                cells.replaceAll(Csv::unprotect);
                lines.add(new Sheet.Line((int) row.getStartingLineNumber(), cells));
            }
        } catch (CsvParseException e) {
            int line = lines.isEmpty() ? 1 : lines.get(lines.size() - 1).number() + 1;
            throw new InputException(
                    source,
                    line,
                    "a quotation mark is not closed, or text follows it; write a cell with one in it as \"a \"\"b\"\" c\"");
        }
        return new Sheet(source, delimiter, hasSepLine ? lines.subList(1, lines.size()) : lines);
    }

    /** CSV that is safe to open in a spreadsheet. */
    public static OutputFiles.Content write(Iterable<List<String>> rows, char delimiter) {
        return write(rows, delimiter, Csv::protect);
    }

    /** CSV for other programs, with each cell as {@code spell} gives it. */
    public static OutputFiles.Content write(Iterable<List<String>> rows, char delimiter, UnaryOperator<String> spell) {
        return out -> {
            CsvWriter csv = CsvWriter.builder()
                    .fieldSeparator(delimiter)
                    .commentCharacter('\0')
                    .lineDelimiter(LineDelimiter.LF)
                    .build(out, UTF_8);
            for (List<String> row : rows) {
                List<String> cells = new ArrayList<>(row);
                cells.replaceAll(spell);
                csv.writeRecord(cells);
            }
            csv.flush();
        };
    }

    private static String protect(String cell) {
        return looksLikeFormula(cell.stripLeading())
                        && !NEGATIVE_NUMBER.matcher(cell).matches()
                ? "'" + cell.stripLeading()
                : cell;
    }

    private static String unprotect(String cell) {
        Matcher kept = cell.startsWith("=\"") ? KEPT_AS_TEXT.matcher(cell) : null;
        if (kept != null && kept.matches()) {
            return kept.group(1);
        }
        return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
    }

    private static boolean looksLikeFormula(String cell) {
        return !cell.isEmpty()
                && !Character.isLetterOrDigit(cell.charAt(0))
                && FORMULA.matcher(cell).lookingAt();
    }

    private static char delimiter(String text, Schema schema) {
        char best = ',';
        int mostHeaders = 0;
        for (String line : text.lines()
                .filter(line -> !line.isBlank())
                .limit(Table.HEADER_WITHIN)
                .toList()) {
            for (char delimiter : ",;\t|".toCharArray()) {
                int headers = schema.headersAmong(List.of(line.replace("\"", "").split("[" + delimiter + "]", -1)));
                if (headers > mostHeaders) {
                    mostHeaders = headers;
                    best = delimiter;
                }
            }
        }
        return best;
    }
}
