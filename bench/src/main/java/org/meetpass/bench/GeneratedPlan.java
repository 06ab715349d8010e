package org.meetpass.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.meetpass.plan.Times;

/** A seeded plan of a long single line with small loops and every third station a halt. Its trains set out over so many hours. */
record GeneratedPlan(int stations, int count, int hours, double kmApart) {
    Path write(Bench bench) throws IOException {
        Path folder =
                Files.createDirectories(bench.file("plan-" + stations + "-" + count + "-" + hours + "-" + kmApart));
        StringBuilder line = new StringBuilder("name,km,tracks\n");
        for (int station = 0; station < stations; station++) {
            line.append("S" + station + "," + station * kmApart + ","
                    + (station % 3 == 1 ? 1 : station % 15 == 0 ? 3 : 2) + "\n");
        }
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder trains = new StringBuilder("name,from,to,departure,speed,dwell,priority\n");
        for (int train = 0; train < count; train++) {
            // A third run the whole line, and the rest are short workings of a tenth to a half of it.
            int length = train % 3 == 0 ? stations - 1 : random.nextInt(stations / 10, stations / 2);
            int low = random.nextInt(stations - length);
            int kind = random.nextInt(3);
            long departure = (train * 86_400L + random.nextInt(86_400)) * hours / (24L * count);
            trains.append("T" + train
                    + (train % 2 == 0 ? ",S" + low + ",S" + (low + length) : ",S" + (low + length) + ",S" + low) + ","
                    + Times.format(departure) + "," + (120 - 20 * kind) + "," + (kind == 1 ? "30s" : "") + "," + kind
                    + "\n");
        }
        Files.writeString(folder.resolve("stations.csv"), line);
        Files.writeString(folder.resolve("trains.csv"), trains);
        Files.writeString(folder.resolve("settings.csv"), "setting,value\nheadway,1\nclearance,15s\n");
        return folder;
    }
}
