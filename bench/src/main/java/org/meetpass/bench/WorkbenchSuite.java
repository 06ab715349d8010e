package org.meetpass.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.stream.IntStream;

/** How long the server takes to answer an edit with a new graph and timetable, beside the cost of any request. */
final class WorkbenchSuite {
    private static final int REQUESTS = 41;

    private WorkbenchSuite() {}

    static void run(Bench bench) throws IOException {
        Process server = new ProcessBuilder(
                        Bench.MEETPASS,
                        "serve",
                        new GeneratedPlan(30, 100, 24, 4).write(bench).toString(),
                        "--port",
                        "0")
                .start();
        try (BufferedReader said = server.errorReader(UTF_8)) {
            URI address = URI.create(String.valueOf(said.readLine()).replaceAll(".*(http\\S+).*", "$1"));
            HttpClient client = HttpClient.newHttpClient();
            HttpRequest open =
                    HttpRequest.newBuilder(address.resolve("api/plan")).build();
            HttpRequest view = HttpRequest.newBuilder(address.resolve("api/view"))
                    .header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(fetch(client, open)))
                    .build();
            double baseline = time(client, open)[REQUESTS / 2];
            double[] views = time(client, view);
            Bench.print("reading the plan: %.0f ms", baseline);
            Bench.print(
                    "a new view of 30 stations and 100 trains: median %.0f ms (x%.1f), second slowest %.0f ms, slowest %.0f ms",
                    views[REQUESTS / 2], views[REQUESTS / 2] / baseline, views[REQUESTS - 2], views[REQUESTS - 1]);
        } finally {
            server.destroy();
        }
    }

    private static double[] time(HttpClient client, HttpRequest request) {
        return IntStream.range(0, REQUESTS)
                .mapToDouble(i -> {
                    long start = System.nanoTime();
                    fetch(client, request);
                    return (System.nanoTime() - start) / 1e6;
                })
                .sorted()
                .toArray();
    }

    private static String fetch(HttpClient client, HttpRequest request) {
        HttpResponse<String> response =
                client.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
        if (response.statusCode() != 200) {
            throw new IllegalStateException(response.body());
        }
        return response.body();
    }
}
