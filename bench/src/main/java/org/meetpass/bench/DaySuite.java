package org.meetpass.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.meetpass.formats.PlanFiles;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Times;
import org.meetpass.plan.Timetable;

/** Twenty events of one day, each optimised from the timetable that the one before left. */
final class DaySuite {
    private static final int EVENTS = 20;
    private static final String QUICK = "1.3";

    private DaySuite() {}

    static void run(Bench bench) throws IOException {
        Optional<Path> norway = Bench.data("norway");
        if (norway.isEmpty()) {
            return;
        }
        Path plan = JobsSuite.copy(norway.get().resolve("loops-A01"), bench.file("afternoon"));
        Path issued = bench.file("issued.json");
        Files.writeString(
                issued,
                bench.run(Bench.Job.of("book", Bench.MEETPASS, "optimize", plan, "--book", "--format=json"))
                        .output());
        Plan booked = PlanFiles.read(plan, warning -> {});
        long[] starts = booked.journeys().stream()
                .mapToLong(journey -> journey.bookedTimes()[0])
                .sorted()
                .toArray();
        Path log = Files.writeString(bench.file("events.csv"), "time,event,train,station,to,until,value\n");
        SplittableRandom random = new SplittableRandom(1);
        for (int step = 0; step < EVENTS; step++) {
            long now = starts[0] + step * (starts[starts.length - 1] - starts[0]) / (EVENTS + 4);
            String row = event(PlanFiles.readTimetable(issued, booked, warning -> {}), now, step, random);
            Files.writeString(log, row + "\n", StandardOpenOption.APPEND);
            List<Bench.Result> results = new ArrayList<>();
            for (String limit : List.of(QUICK, "60")) {
                results.add(bench.run(Bench.Job.of(
                        "replan",
                        Bench.MEETPASS,
                        "optimize",
                        plan,
                        "--events",
                        log,
                        "--previous",
                        issued,
                        "--now",
                        Times.format(now),
                        "--time-limit",
                        limit,
                        "--format=json")));
            }
            Bench.print(
                    "%-60s %.2f s, cost %d; in %.1f s, %d with bound %d",
                    row,
                    results.get(0).seconds(),
                    JobsSuite.figure(results.get(0), "cost"),
                    results.get(1).seconds(),
                    JobsSuite.figure(results.get(1), "cost"),
                    JobsSuite.figure(results.get(1), "bound"));
            Files.writeString(issued, results.get(0).output());
        }
    }

    /** It befalls one of the next trains to move. */
    private static String event(Timetable issued, long now, int step, SplittableRandom random) {
        record Leg(Journey train, int call) {}
        List<Leg> next = issued.plan().journeys().stream()
                .flatMap(train -> IntStream.range(0, train.lastCall())
                        .filter(call -> issued.departure(train, call) > now)
                        .limit(1)
                        .mapToObj(call -> new Leg(train, call)))
                .sorted(Comparator.comparingLong(leg -> issued.departure(leg.train(), leg.call())))
                .limit(4)
                .toList();
        Leg leg = next.get(random.nextInt(next.size()));
        Station here = issued.plan().stations().get(leg.train().station(leg.call()));
        String until = Times.format(now + 60L * random.nextInt(10, 40));
        return Times.format(now)
                + switch (step % 4) {
                    case 1 -> ",failed," + leg.train() + ",,," + until + ",";
                    case 3 ->
                        ",blocked,," + here + ","
                                + issued.plan().stations().get(leg.train().station(leg.call() + 1)) + "," + until + ",";
                    default -> ",late," + leg.train() + "," + here + ",,," + random.nextInt(5, 30);
                };
    }
}
