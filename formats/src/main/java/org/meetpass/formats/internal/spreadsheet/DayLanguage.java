package org.meetpass.formats.internal.spreadsheet;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.internal.Spellings;
import org.meetpass.plan.internal.days.Weekdays;

/**
 * Settles ambiguous days before a table is read. "Di" is Tuesday in German and Sunday in French; "So" is Sunday in
 * German, and "SO" is Saturdays only.
 */
final class DayLanguage {
    private static final List<String> DAYS = List.of(
            "lu|lun|lundis?",
            "ma|mar|mardis?",
            "me|mer|mercredis?",
            "je|jeu|jeudis?",
            "ve|ven|vendredis?",
            "sa|sam|samedis?",
            "di|dim|dimanches?");
    private static final Pattern LIST =
            Pattern.compile("(?:(?:" + String.join("|", DAYS) + "|et|au|à|sauf|du)\\b[-–+,./ ]*){1,9}");
    private static final Pattern FRENCH = Pattern.compile(
            "jours?( de circulation)?|gares?|départ|arrivée|.*\\b(dimanches?|samedis?|lundis?)\\b.*|lu ?[-–] ?(ve|sa|di)|sa ?[-–+,/] ?di");
    private static final Pattern GERMAN =
            Pattern.compile("zug.*|bahnhof|an|ab|(verkehrs)?tage?|täglich|(mo|mi|do|fr|so)\\b[-–+,./ a-z]{0,12}");

    private DayLanguage() {}

    static List<List<String>> inEnglish(Sheet sheet, Set<ReadAs> readings) {
        Set<String> texts = sheet.lines().stream()
                .flatMap(line -> line.cells().stream())
                .filter(cell -> !cell.isEmpty() && !Character.isDigit(cell.charAt(0)))
                .map(cell -> Spellings.fold(Cells.tidy(cell)))
                .collect(Collectors.toSet());
        boolean french = readings.contains(ReadAs.FRENCH)
                || (!readings.contains(ReadAs.GERMAN) && texts.stream().anyMatch(FRENCH.asMatchPredicate()));
        if (!french
                && texts.contains("di")
                && !readings.contains(ReadAs.GERMAN)
                && texts.stream().noneMatch(GERMAN.asMatchPredicate())) {
            throw new InputException(
                    sheet.source(),
                    "'Di' is Tuesday in German, and Sunday in French; give --read-as german or --read-as french");
        }
        boolean german = readings.contains(ReadAs.GERMAN)
                || texts.stream()
                        .anyMatch(text -> text.equals("sa")
                                || (!text.matches("so\\b.*only|so")
                                        && GERMAN.matcher(text).matches()));
        if (!french && (german || Collections.disjoint(texts, Set.of("so", "sx")))) {
            return sheet.grid();
        }
        return sheet.grid().stream()
                .map(row -> row.stream()
                        .map(cell -> french ? inEnglish(cell) : asACode(cell, sheet))
                        .toList())
                .toList();
    }

    private static String asACode(String cell, Sheet sheet) {
        if (Cells.tidy(cell).equals("So")) {
            throw new InputException(
                    sheet.source(),
                    "'So' is Sunday in German, and SO is Saturdays only; write SO, or give --read-as german");
        }
        return Cells.tidy(cell).matches("(?i)s[ox]") ? cell.toUpperCase(Locale.ROOT) : cell;
    }

    private static String inEnglish(String cell) {
        String text = Spellings.fold(Cells.tidy(cell));
        if (!LIST.matcher(text).matches() || text.matches("à|au|et|du")) {
            return cell;
        }
        for (int day = 0; day < DAYS.size(); day++) {
            text = text.replaceAll("\\b(" + DAYS.get(day) + ")\\b", Weekdays.NAMES.get(day) + "s");
        }
        return text.replaceAll(" (au|à) ", " to ").replace("sauf", "except") + (text.contains("sauf") ? "" : " only");
    }
}
