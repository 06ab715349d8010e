package org.meetpass.reports.internal.text;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meetpass.check.Finding;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Station;
import org.meetpass.plan.Times;

/** What {@code check} found. */
public final class FindingsReport {
    private FindingsReport() {}

    public static String text(List<Finding> findings) {
        StringBuilder text = new StringBuilder();
        findings.forEach(finding -> text.append(finding).append('\n'));
        return text
                + (findings.isEmpty()
                        ? "Safe: no rule is broken.\n"
                        : Words.count(findings.size(), "conflict") + ".\n");
    }

    public static Map<String, @Nullable Object> json(List<Finding> findings) {
        return Json.object(
                "safe",
                findings.isEmpty(),
                "findings",
                Json.array(
                        findings,
                        finding -> Json.object(
                                "rule", finding.rule().name(),
                                "trains", Json.array(finding.journeys(), Journey::name),
                                "stations", Json.array(finding.stations(), Station::name),
                                "time", Times.format(finding.time()),
                                "message", finding.message())));
    }
}
