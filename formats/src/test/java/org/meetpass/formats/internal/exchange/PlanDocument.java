package org.meetpass.formats.internal.exchange;

import java.util.Map;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.PlanReader;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.plan.Plan;

/** A valid plan, with the sheets that it was read from. */
record PlanDocument(Plan plan, Map<String, Sheet> sheets) {
    static PlanDocument read(Map<String, Sheet> sheets, Notes notes) {
        return new PlanDocument(PlanReader.read(sheets, notes), sheets);
    }
}
