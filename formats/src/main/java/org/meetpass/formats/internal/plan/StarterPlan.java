package org.meetpass.formats.internal.plan;

import java.util.LinkedHashMap;
import java.util.Map;
import org.meetpass.formats.internal.table.Csv;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;

/** The small plan that {@code init} writes. It has every table and the usual columns, ready to fill in. */
public final class StarterPlan {
    private static final Map<Schema, String> TABLES = Map.of(
            PlanTables.STATIONS, """
            name,km,tracks,line_tracks,line_speed,block_post,layover,loop_length,entry_gap,line
            Junction,0,,,,,,,,
            Orchard Halt,5,1,,,no,,,,
            Market Cross,11,2,,,,,180,1,
            Lakeside,20,2,,,,platform,,,
            """,
            PlanTables.TRAINS, """
            name,from,to,departure,speed,dwell,priority,due,weight,after,fleet,turnaround,every,until,length,braking,starting,class,colour,via
            Out,Junction,Lakeside,08:00,60,1,1,,,,Railcar,5,60,10:00,45,,,Passenger,,
            Back,Lakeside,Junction,08:30,60,1,1,,,,Railcar,5,60,10:30,45,,,Passenger,,
            Goods,Junction,Lakeside,08:14,30,,2,,,,,,,,260,30s,1,Goods,,
            """,
            PlanTables.STOPS, """
            train,station,run,dwell,departure
            Out,Market Cross,,2,
            """,
            PlanTables.SETTINGS, """
            setting,value
            name,My line
            following,block
            headway,1
            clearance,1
            step,30s
            dispatch,priority
            """);

    private StarterPlan() {}

    public static Map<String, Sheet> sheets() {
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        for (Schema schema : PlanTables.ALL) {
            String text = TABLES.getOrDefault(schema, String.join(",", schema.columns()) + "\n");
            sheets.put(schema.name(), Csv.read(text, schema.name(), schema));
        }
        return sheets;
    }
}
