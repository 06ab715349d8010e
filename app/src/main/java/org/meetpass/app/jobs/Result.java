package org.meetpass.app.jobs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.PlanFiles;
import org.meetpass.formats.internal.plan.TimetableData;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.Reports;

/** What a job has to say, for people and for programs. Each is made only if it is asked for. */
public record Result(Supplier<String> text, Supplier<Map<String, @Nullable Object>> json) {
    static final Result NOTHING = new Result(() -> "", LinkedHashMap::new);

    /** A timetable, and what is said of it besides. */
    public record Timed(Timetable timetable, Result remarks) {
        public Result whole() {
            return new Result(() -> Reports.timetable(timetable), () -> TimetableData.json(timetable)).then(remarks);
        }

        public Output csv() {
            return out -> PlanFiles.writeCsv(timetable, out);
        }
    }

    /** Adds another result: its text as a new paragraph, and its members to the JSON. */
    Result then(Result more) {
        return new Result(
                () -> Stream.of(text.get(), more.text.get())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("\n")),
                () -> {
                    Map<String, @Nullable Object> all = new LinkedHashMap<>(more.json.get());
                    all.putAll(json.get());
                    return all;
                });
    }
}
