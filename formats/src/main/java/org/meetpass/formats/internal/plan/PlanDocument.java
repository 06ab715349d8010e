package org.meetpass.formats.internal.plan;

import java.util.Map;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.plan.Plan;

/** A valid plan, with the sheets that it was read from. They also hold what only some exports need. */
public record PlanDocument(Plan plan, Map<String, Sheet> sheets) {
    public static PlanDocument read(Map<String, Sheet> sheets, Notes notes) {
        return new PlanDocument(PlanReader.read(sheets, notes), sheets);
    }
}
