package org.meetpass.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.meetpass.plan.Times;

/** A seeded tree of single lines, each branching from a loop of an earlier one, with trains between any two stations. */
record GeneratedNetwork(int lines, int stationsPerLine, int trainsPerDay, int days) {
    Path write(Bench bench) throws IOException {
        Path folder = Files.createDirectories(bench.file("network-" + lines + "-" + trainsPerDay + "-" + days));
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder stations = new StringBuilder("name,line,km,tracks\n");
        for (int line = 0; line < lines; line++) {
            int first = line * stationsPerLine;
            if (line > 0) {
                stations.append("S" + 3 * random.nextInt(first / 3) + ",L" + line + ",0,\n");
            }
            for (int station = first; station < first + stationsPerLine; station++) {
                stations.append("S" + station + ",L" + line + "," + 3 * (station - first + 1) + ","
                        + (station % 3 == 1 ? 1 : station % 15 == 0 ? 3 : 2) + "\n");
            }
        }
        int count = lines * stationsPerLine;
        StringBuilder trains = new StringBuilder("name,from,to,departure,speed,dwell,priority\n");
        for (int train = 0; train < trainsPerDay * days; train++) {
            int from = random.nextInt(count);
            int kind = random.nextInt(3);
            trains.append("T" + train + ",S" + from + ",S" + (from + 1 + random.nextInt(count - 1)) % count + ","
                    + Times.format((train * 86_400L + random.nextInt(86_400)) / trainsPerDay) + ","
                    + (120 - 20 * kind) + "," + (kind == 1 ? "30s" : "") + "," + kind + "\n");
        }
        Files.writeString(folder.resolve("stations.csv"), stations);
        Files.writeString(folder.resolve("trains.csv"), trains);
        Files.writeString(folder.resolve("settings.csv"), "setting,value\nheadway,1\nclearance,15s\n");
        return folder;
    }
}
