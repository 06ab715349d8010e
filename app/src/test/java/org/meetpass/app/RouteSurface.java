package org.meetpass.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.meetpass.formats.internal.io.Json;

/** Calls every released route of a workbench that serves the starter plan of format 1, and lists what each answers. */
final class RouteSurface {
    private static final List<String> EXPORTS = List.of(("plan.xlsx plan.zip timetable.txt timetable.csv timetable.json"
                    + " timetable.xlsx sheets.html gtfs.zip graph.svg graph.png graph.pdf graph.html")
            .split(" "));

    private final HttpClient client = HttpClient.newHttpClient();
    private final Set<String> facts = new TreeSet<>();
    private final String address;

    private RouteSurface(String address) {
        this.address = address;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        of(args[0]).forEach(System.out::println);
    }

    static Set<String> of(String address) throws IOException, InterruptedException {
        RouteSurface routes = new RouteSurface(address);
        routes.callAll();
        return routes.facts;
    }

    private void callAll() throws IOException, InterruptedException {
        Object plan = call("plan");
        Object tables = Json.get(plan, "tables");
        String contest = Base64.getEncoder().encodeToString("1 1 1 1 0 1 0 1".getBytes(UTF_8));
        call("open", "files", List.of(Json.object("name", "case.txt", "content", contest)), "case", 1);
        call("save", "tables", tables, "version", Json.get(plan, "version"), "confirmed", true);
        call("view", "tables", tables, "delays", List.of("Goods=5"), "behind", "wished", "width", 800);
        call("explain", "tables", tables);
        call("explain", "tables", tables, "train", "Out/2", "delays", List.of("Goods=20"));
        call("rename", "tables", tables, "table", "stations", "old", "Lakeside", "new", "Mere");
        call("move", "tables", tables, "train", "Goods", "seconds", 60);
        call("move", "tables", tables, "train", "No such train");
        call("stress", "tables", tables, "runs", 100, "seed", 2);
        call("optimize", "tables", tables, "seconds", 0);
        call("optimize/1/stop", "tables", tables);
        call("optimize/1");
        for (String file : EXPORTS) {
            call("export/" + file, "tables", tables);
        }
        callTheJobs(tables);
    }

    /** The routes and members that came with format 2. */
    private void callTheJobs(Object tables) throws IOException, InterruptedException {
        call("new");
        call("view", "tables", tables, "cancelled", List.of("Out/2"), "now", "8:30", "delays", List.of("Goods=25"));
        call("view", "tables", tables, "actual", "train,station,departure\nOut/1,Junction,8:09", "show", "wished");
        call("train", "tables", tables, "train", "Goods");
        call("station", "tables", tables, "station", "Lakeside");
        call("fit", "tables", tables, "train", "Goods", "window", "9:00-12:00");
        Object stations = Json.get(tables, "stations");
        call("edit/follow", "tables", tables, "table", "stations", "before", stations, "after", stations);
        call("edit/path", "tables", tables, "train", "Goods", "path", 0);
        call("edit/time", "tables", tables, "train", "Goods", "call", 1, "time", "15:00");
        call("edit/pin", "tables", tables, "train", "Goods", "other", "Back/1", "station", "Market Cross");
        Object booked = Json.get(call("edit/book", "tables", tables), "tables");
        for (String edit : List.of("release", "duplicate", "reverse")) {
            call("edit/" + edit, "tables", booked, "train", "Goods");
        }
        search("optimize", "tables", booked, "delays", List.of("Goods=25"));
        call(search("optimize", "tables", tables, "regular", true, "free", List.of("Out")) + "/options/0");
        call(search("advise", "tables", tables) + "/options/0");
        call("save-as", "tables", tables, "path", "../outside");
    }

    /** Waits for a search to end, and gives its route. */
    private String search(String route, Object... members) throws IOException, InterruptedException {
        String status = "optimize/" + Json.text(call(route, members), "id");
        Set<String> before = Set.copyOf(facts);
        while (Json.text(call(status), "running").equals("true")) {
            facts.retainAll(before);
            Thread.sleep(20);
        }
        return status;
    }

    /** A GET if there are no members to send. */
    private Object call(String route, Object... members) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + "api/" + route));
        if (members.length > 0) {
            request.header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofByteArray(
                            Json.compact(Json.object(members)).bytes()));
        }
        HttpResponse<String> reply = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        String name = reply.request().method() + " /api/" + route + " " + reply.statusCode();
        boolean json = reply.headers().firstValue("Content-Type").orElse("").contains("json");
        Object body = json ? Json.parse(reply.body(), route) : "";
        list(name + " ", body);
        return body;
    }

    private void list(String path, Object value) {
        if (value instanceof Map<?, ?> members) {
            members.forEach((key, member) -> list(path + "." + key, member));
        } else if (value instanceof List<?> items) {
            items.forEach(item -> list(path + "[]", item));
        } else {
            facts.add(path.strip());
        }
    }
}
