package org.meetpass.app.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.jobs.DayRequest;
import org.meetpass.app.jobs.ExportJobs;
import org.meetpass.app.jobs.Subject;
import org.meetpass.app.jobs.ViewJobs;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.reports.Sheets;

/** What the page sent: the plan as it stands in the editor, and which day and timetable of it is meant. */
final class Request {
    final List<BadInput.Message> warnings = new ArrayList<>();
    private final Object json;
    private final Subject subject;

    Request(Object json) {
        this.json = json;
        subject = Subject.inPage(get("tables"), warnings::add)
                .forDay(text("day"), told -> {})
                .on(new DayRequest(
                        list("delays"),
                        list("cancelled"),
                        optional("now"),
                        optional("actual"),
                        table("events"),
                        table("previous"),
                        true))
                .showing(object("timetable"), "wished".equals(optional("show")));
    }

    Subject subject() {
        return subject;
    }

    /** The same plan without the day's events, and with no timetable given. */
    Subject everyDay() {
        return Subject.inPage(get("tables"), warnings::add)
                .forDay(text("day"), told -> {})
                .showing(null, "wished".equals(optional("show")));
    }

    /** A plan with no timetable is refused, with a note at each row that has a part in that. */
    <T> T answeredBy(Function<Request, T> route) {
        try {
            return route.apply(this);
        } catch (NoTimetableException e) {
            throw new Refusal(
                    subject.explain(e).map(BadInput.Refused::messages).orElseGet(() -> Refusal.saying(e.verdict())));
        }
    }

    /** A member; the empty string if there is none. */
    Object get(String key) {
        Object value = json instanceof Map<?, ?> members ? members.get(key) : null;
        return value == null ? "" : value;
    }

    String text(String key) {
        return get(key).toString();
    }

    /** A member that is a table in any form; or null if it is missing or empty. */
    private @Nullable Object table(String key) {
        return get(key).equals("") || get(key).equals(List.of()) ? null : get(key);
    }

    /** A member that is an object; or null. */
    @Nullable
    Object object(String key) {
        return get(key) instanceof Map ? get(key) : null;
    }

    /** The member's text, or null if it is missing or blank. */
    @Nullable
    String optional(String key) {
        return text(key).isBlank() ? null : text(key);
    }

    double number(String key, double otherwise, double least, double most) {
        String text = optional(key);
        return text == null ? otherwise : number(key, text, least, most);
    }

    private static double number(String key, String text, double least, double most) {
        try {
            double value = Double.parseDouble(text);
            if (value >= least && value <= most) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw new BadInput(key + " '" + text + "' is not a number");
        }
        throw new BadInput(key + " must be between " + (long) least + " and " + (long) most);
    }

    boolean flag(String key) {
        return "true".equals(optional(key));
    }

    List<String> list(String key) {
        return items(get(key)).stream().map(Object::toString).toList();
    }

    static List<Object> items(Object array) {
        return array instanceof List<?> items ? List.<Object>copyOf(items) : List.of();
    }

    ViewJobs.Drawing drawing() {
        return new ViewJobs.Drawing(
                number("start", Double.NaN, 0, 1e15),
                number("end", Double.NaN, 0, 1e15),
                optional("behind"),
                items(get("slips")).stream()
                        .map(train -> items(train).stream()
                                .map(slip -> number("a slip", slip.toString(), 0, 1e12))
                                .toList())
                        .toList(),
                text("pick"));
    }

    ExportJobs.Printing printing() {
        return new ExportJobs.Printing(
                get("sheets") instanceof List ? list("sheets") : null,
                Stream.of(Sheets.PaperSize.values())
                        .filter(size -> size.name().equalsIgnoreCase(text("paper")))
                        .findFirst()
                        .orElse(Sheets.PaperSize.A4),
                flag("apart"));
    }
}
