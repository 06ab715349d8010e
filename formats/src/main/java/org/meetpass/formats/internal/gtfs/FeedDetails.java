package org.meetpass.formats.internal.gtfs;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Note;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.table.Table;
import org.meetpass.internal.Words;

/** What a GTFS feed needs beyond the timetable, from the plan's optional columns and settings. */
record FeedDetails(List<String> agency, LocalDate start, LocalDate end, List<List<String>> coordinates) {
    /** Reports everything that is missing at once. With no dates set, the feed runs for a year from {@code today}. */
    static FeedDetails read(Map<String, Sheet> sheets, LocalDate today) {
        Notes notes = new Notes();
        Sheet settingsSheet =
                sheets.getOrDefault("settings", Sheet.of("settings", List.of(PlanTables.SETTINGS.columns())));
        Map<String, Row> settings = new HashMap<>();
        if (Table.headerIndex(settingsSheet, PlanTables.SETTINGS) >= 0) {
            new Table(settingsSheet, PlanTables.SETTINGS, notes)
                    .rows().stream()
                            .filter(row -> row.has("value"))
                            .forEach(row -> settings.put(Cells.keyword(row.text("setting")), row));
        }
        List<String> agency = new ArrayList<>();
        for (String name : PlanTables.AGENCY) {
            Row row = settings.get(name);
            agency.add(row == null ? "" : row.text("value"));
            if (row == null) {
                notes.error(new Note(
                        settingsSheet.source(), 0, "", "GTFS needs the setting " + name + "; add a row for it"));
            } else if (name.equals("agency_url") && !isWebAddress(row.text("value"))) {
                row.error("value", "'" + row.text("value") + "' is no web address; start it with https://");
            } else if (name.equals("agency_timezone")
                    && !ZoneId.getAvailableZoneIds().contains(row.text("value"))) {
                row.error("value", "'" + row.text("value") + "' is no time zone; write one such as Europe/Oslo");
            }
        }
        LocalDate start = date(settings.get("start_date"), today);
        LocalDate end = date(settings.get("end_date"), start.plusYears(1));
        if (end.isBefore(start)) {
            notes.error(new Note(
                    settingsSheet.source(),
                    0,
                    "",
                    "end_date " + end + " is before the start, " + start + "; set both"));
        }
        Sheet stationsSheet = requireNonNull(sheets.get("stations"));
        List<Row> stations = new Table(stationsSheet, PlanTables.STATIONS, notes).rows();
        boolean none = stations.stream().noneMatch(row -> row.has("lat") || row.has("lon"));
        if (none) {
            notes.error(new Note(
                    stationsSheet.source(),
                    0,
                    "",
                    "GTFS needs every station's coordinates; add the columns lat and lon, in degrees"));
        }
        // Any one row of a junction may give its coordinates.
        Map<String, Row> located = new HashMap<>();
        stations.stream()
                .filter(row -> row.has("lat") || row.has("lon"))
                .forEach(row -> located.putIfAbsent(row.text("name"), row));
        List<List<String>> coordinates = none
                ? List.of()
                : stations.stream()
                        .map(row -> located.getOrDefault(row.text("name"), row))
                        .map(row -> List.of(degrees(row, "lat", 90), degrees(row, "lon", 180)))
                        .toList();
        notes.throwIfErrors();
        return new FeedDetails(agency, start, end, coordinates);
    }

    private static boolean isWebAddress(String text) {
        try {
            return text.matches("(?i)https?://.+") && new URI(text).getAuthority() != null;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    private static LocalDate date(@Nullable Row row, LocalDate otherwise) {
        try {
            return row == null
                    ? otherwise
                    : LocalDate.parse(row.text("value").replace("-", ""), DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            requireNonNull(row).error("value", "'" + row.text("value") + "' is not a date; write it as YYYY-MM-DD");
            return otherwise;
        }
    }

    private static String degrees(Row row, String column, int most) {
        double degrees = row.number(column).orElse(Double.NaN);
        if (!(Math.abs(degrees) <= most)) {
            row.error(
                    column,
                    "GTFS needs the " + column + " of " + row.text("name") + ", in degrees from -" + most + " to "
                            + most);
            return "";
        }
        return Words.number(BigDecimal.valueOf(degrees));
    }
}
