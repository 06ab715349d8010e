package org.meetpass.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.meetpass.formats.PlanFiles;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Times;
import org.meetpass.plan.Timetable;

/** Makes a copy of a {@link GeneratedPlan} that uses every rule, with the same stations and trains. */
final class EveryRule {
    private static final long DAY = 86_400;

    private EveryRule() {}

    static Path write(Bench bench, Path plain) throws IOException {
        Path folder = Files.createDirectories(bench.file(plain.getFileName() + "-every-rule"));
        Plan plan = PlanFiles.read(plain, warning -> {});
        int last = plan.stations().size() - 1;
        extend(
                plain.resolve("stations.csv"),
                folder,
                "block_post,layover,loop_length",
                row -> (row % 12 == 4 ? "no" : "") + "," + (row == 0 || row == last ? "platform" : "") + ","
                        + (row % 9 == 2 ? "300" : ""));
        // The slowest trains are long and heavy, and those that run the whole line share vehicles.
        extend(plain.resolve("trains.csv"), folder, "length,braking,starting,class,fleet,turnaround", row -> {
            int priority = plan.trains().get(row).priority().orElseThrow();
            return (priority == 2 ? "500,10s,15s,Goods" : "100,5s,5s,") + (row % 3 == 0 ? ",Units,5" : ",,");
        });
        Files.writeString(
                folder.resolve("settings.csv"), "setting,value\nheadway,1\nclearance,15s\nentry_gap,15s\nstep,5s\n");
        Files.writeString(folder.resolve("timings.csv"), "class,from,to,run\nGoods,S20,S21,3\n,S50,S51,2\n");
        writeClosures(plan, folder);
        writePairs(plan, folder);
        return folder;
    }

    private static void extend(Path table, Path folder, String columns, IntFunction<String> cells) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(table));
        for (int line = 0; line < lines.size(); line++) {
            lines.set(line, lines.get(line) + "," + (line == 0 ? columns : cells.apply(line - 1)));
        }
        Files.write(folder.resolve(table.getFileName()), lines);
    }

    /** Each night one section is closed for half an hour, and one loop is switched out for four. */
    private static void writeClosures(Plan plan, Path folder) throws IOException {
        StringBuilder rows = new StringBuilder("from,to,start,end\n");
        long end = plan.journeys().stream()
                .mapToLong(journey -> journey.earliestDeparture(0))
                .max()
                .orElse(0);
        for (long day = 0; day * DAY < end; day++) {
            long loop = 2 + 3 * (7 * day % (plan.stations().size() / 3 - 1));
            String start = Times.format(day * DAY + 3600);
            rows.append("S" + loop + ",S" + (loop + 1) + "," + start + "," + Times.format(day * DAY + 5400) + "\n");
            rows.append("S" + (loop + 3) + ",," + start + "," + Times.format(day * DAY + 18_000) + "\n");
        }
        Files.writeString(folder.resolve("closures.csv"), rows);
    }

    /** Now and then a train over the whole line meets or connects with an opposing one, at a loop that they reach at about one time. */
    private static void writePairs(Plan plan, Path folder) throws IOException {
        StringBuilder meets = new StringBuilder("train,other,station\n");
        StringBuilder connections = new StringBuilder("train,other,station,time\n");
        Timetable wished = Timetable.wished(plan);
        for (int train = 0; train + 3 < plan.journeys().size(); train += 42) {
            Journey down = plan.journeys().get(train);
            Journey up = plan.journeys().get(train + 3);
            int call = 3;
            while (wished.arrival(down, call) < wished.arrival(up, up.lastCall() - call)) {
                call += 3;
            }
            String row = down + "," + up + "," + plan.stations().get(down.station(call));
            if (train % 84 == 0) {
                meets.append(row + "\n");
            } else {
                connections.append(row + ",1\n");
            }
        }
        Files.writeString(folder.resolve("meets.csv"), meets);
        Files.writeString(folder.resolve("connections.csv"), connections);
    }
}
