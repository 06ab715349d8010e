package org.meetpass.formats.internal.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.Unicode;
import org.meetpass.formats.internal.table.Cells;

/** What a file is, by its content. The kinds that are not read are known too, so that a refusal can name them. */
enum FileKind {
    GTFS("a GTFS feed"),
    WORKBOOK("a workbook"),
    OUDIA("an OuDia file"),
    FPL("a jTrainGraph or FPLedit file"),
    QETRC("a qETRC diagram"),
    CONTEST("contest input"),
    TIMETABLE_JSON("a timetable in JSON"),
    TEXT("text"),
    ZIPPED_PLAN("a plan in a zip", "unpack it, and give the folder to schedule"),
    DISPLIB("a DISPLIB problem", "optimize and check take it as it is, under a name that ends in .json"),
    EMPTY("empty"),
    OLD_WORKBOOK("an .xls workbook, or one with a password", "save it as .xlsx or .ods, without a password"),
    OTHER_WORKBOOK("a workbook in .xlsb, .fods, Numbers or Excel 2003 XML", "save it as .xlsx or .ods"),
    DOCUMENT("a PDF, a web page or a word processor's document", "copy its table into a spreadsheet, and save that"),
    PICTURE("a picture", "type its table into a spreadsheet, and save that"),
    ARCHIVE(
            "an archive with no feed or plan at hand in it, and so not a file that Meetpass reads",
            "unpack it, and give the file that holds the timetable"),
    RAILML("railML"),
    NETEX("NeTEx"),
    TRANSXCHANGE("TransXChange"),
    CIF("a CIF timetable"),
    OPEN_RAILS(
            "an Open Rails timetable",
            "Meetpass does not read that; save just its stations and times as a table, without the rows and commands that start with # or $"),
    ETRC("an ETRC diagram", "open it in qETRC, and save it as .pyetgr"),
    XML("XML of another kind"),
    JSON("JSON of another kind"),
    BINARY("no text, zip or workbook");

    private static final int PEEK = 4000;
    private static final String NOT_READ =
            "Meetpass does not read that; give it GTFS, XPLN, OuDia, jTrainGraph or qETRC, or a timetable in CSV, .xlsx or .ods";
    /** How a kind of file starts: as decoded text if {@code text}, and else as raw bytes. The first sign that matches wins. */
    private record Sign(FileKind kind, boolean text, Pattern pattern) {
        Sign(FileKind kind, boolean text, String pattern) {
            this(kind, text, Pattern.compile(pattern, Pattern.DOTALL));
        }
    }

    private static final List<Sign> SIGNS = List.of(
            new Sign(OLD_WORKBOOK, false, "\\xd0\\xcf\\x11\\xe0"),
            new Sign(DOCUMENT, false, "%PDF|\\{\\\\rtf"),
            new Sign(PICTURE, false, "\\x89PNG|\\xff\\xd8\\xff|GIF8|II\\*\\x00|MM\\x00\\*|RIFF....WEBP"),
            new Sign(ARCHIVE, false, "\\x1f\\x8b|7z\\xbc\\xaf|Rar!|BZh\\d1AY|\\xfd7zXZ"),
            new Sign(EMPTY, true, "$"),
            new Sign(BINARY, true, ".*\\x00"),
            new Sign(OUDIA, true, "FileType ?="),
            new Sign(FPL, true, "<.*jTrainGraph_timetable"),
            new Sign(RAILML, true, "(?i)(?=<).*<(\\w+:)?railml\\b"),
            new Sign(NETEX, true, "(?=<).*<(\\w+:)?PublicationDelivery\\b"),
            new Sign(TRANSXCHANGE, true, "(?=<).*<TransXChange\\b"),
            new Sign(OTHER_WORKBOOK, true, "(?=<).*<(office:document|Workbook)\\b"),
            new Sign(DOCUMENT, true, "(?i)(?=<).*<(html|table)\\b"),
            new Sign(PICTURE, true, "(?=<).*<svg\\b"),
            new Sign(XML, true, "<[?!]|<.*>$"),
            new Sign(JSON, true, "\\{|\\[ ?[{\\[\"]"),
            new Sign(ETRC, true, "\\*\\*\\*Circuit"),
            new Sign(OPEN_RAILS, true, "(?i)(?=.*#path[;, ])(?=.*#consist[;, ])"),
            new Sign(CIF, true, "HDTPS\\."),
            new Sign(CONTEST, true, "\\d+( [^,;:|]*)?$"));

    final String words;
    /** Null where there is no more to say. */
    final @Nullable String cure;

    FileKind(String words) {
        this(words, null);
    }

    FileKind(String words, @Nullable String cure) {
        this.words = words;
        this.cure = cure;
    }

    /** From the names of a zip's entries, or of a folder's files. */
    static FileKind ofArchive(List<String> entries) {
        List<String> names = entries.stream()
                .map(entry -> Archives.fileName(entry).toLowerCase(Locale.ROOT))
                .toList();
        if (names.contains("workbook.bin") || names.contains("document.iwa")) {
            return OTHER_WORKBOOK;
        } else if (entries.contains("word/document.xml")) {
            return DOCUMENT;
        } else if (entries.contains("content.xml") || entries.contains("[Content_Types].xml")) {
            return WORKBOOK;
        } else if (names.stream().anyMatch(name -> name.matches("(stop_times|trips|routes|agency)\\.txt"))) {
            return GTFS;
        }
        return Stream.of("stations", "trains")
                        .allMatch(table -> names.stream().anyMatch(name -> name.matches(table + "\\.[ct]sv")))
                ? ZIPPED_PLAN
                : ARCHIVE;
    }

    /** For all but zips. JSON is only {@link #JSON} until it is parsed. */
    static FileKind of(byte[] bytes) {
        int length = Math.min(PEEK, bytes.length);
        String raw = new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
        String text =
                Cells.tidy(new String(bytes, 0, length, Objects.requireNonNullElse(Unicode.marked(bytes), UTF_8)));
        FileKind kind = SIGNS.stream()
                .filter(sign -> sign.pattern().matcher(sign.text() ? text : raw).lookingAt())
                .map(Sign::kind)
                .findFirst()
                .orElse(TEXT);
        return kind == CONTEST && text.chars().filter(Character::isLetter).count() > 3 ? TEXT : kind;
    }

    static FileKind ofJson(Object json) {
        if (Json.get(json, "line") instanceof Map<?, ?>) {
            return QETRC;
        } else if (Json.get(json, "objective") instanceof List<?>) {
            return DISPLIB;
        }
        return Json.items(Json.get(json, "trains")).stream()
                        .anyMatch(train -> Json.get(train, "calls") instanceof List<?>)
                ? TIMETABLE_JSON
                : JSON;
    }

    InputException refusal(String source) {
        return new InputException(
                source,
                "this is " + words + "; "
                        + (this == EMPTY ? "choose another file" : Objects.requireNonNullElse(cure, NOT_READ)));
    }
}
