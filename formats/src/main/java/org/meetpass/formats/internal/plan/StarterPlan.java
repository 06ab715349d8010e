package org.meetpass.formats.internal.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meetpass.formats.internal.table.Csv;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;

/** The small plan that {@code init} writes. It has every column of the rules, ready to fill in. */
public final class StarterPlan {
    private static final List<String> TABLES = List.of("""
            name,km,tracks,line_tracks,line_speed
            Junction,0,,,
            Orchard Halt,5,1,,
            Market Cross,11,2,,
            Lakeside,20,,,
            """, """
            name,from,to,departure,speed,dwell,priority,due,weight,after,turnaround,every,until,class,colour
            Out,Junction,Lakeside,08:00,60,1,1,,,,,60,10:00,Passenger,
            Back,Lakeside,Junction,08:30,60,1,1,,,Out,5,60,10:30,Passenger,
            Goods,Junction,Lakeside,08:20,30,,2,,,,,,,Goods,
            """, """
            train,station,run,dwell,departure
            Goods,Market Cross,,10,
            """, """
            setting,value
            name,My line
            following,block
            headway,1
            clearance,1
            dispatch,priority
            """);

    private StarterPlan() {}

    public static Map<String, Sheet> sheets() {
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        for (Schema schema : PlanTables.ALL) {
            sheets.put(schema.name(), Csv.read(TABLES.get(sheets.size()), schema.name(), schema));
        }
        return sheets;
    }
}
