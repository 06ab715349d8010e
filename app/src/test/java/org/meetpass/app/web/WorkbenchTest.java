package org.meetpass.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.plan.PlanWriter;
import org.meetpass.formats.internal.plan.StarterPlan;

/** The server's routes and guards, over a plain socket so that any header can be sent. */
class WorkbenchTest {
    private record Reply(int status, String body) {
        Object json() {
            assertThat(status).as(body).isEqualTo(200);
            return Json.parse(body, "reply");
        }
    }

    private static Workbench workbench;
    private static URI address;
    private static Object tables;

    @BeforeAll
    static void start() throws IOException {
        workbench = Workbench.start(null, null, 0, System.err);
        address = URI.create(workbench.address());
        tables = Json.get(
                send("GET /api/plan", "Host: " + address.getAuthority(), new byte[0])
                        .json(),
                "tables");
    }

    @AfterAll
    static void stop() {
        workbench.close();
    }

    private static Reply send(String request, String headers, byte[] body) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream().write((request + " HTTP/1.0\r\n" + headers + "\r\n\r\n").getBytes(UTF_8));
            socket.getOutputStream().write(body);
            socket.shutdownOutput();
            String reply = new String(socket.getInputStream().readAllBytes(), UTF_8);
            return new Reply(Integer.parseInt(reply.substring(9, 12)), reply.substring(reply.indexOf("\r\n\r\n") + 4));
        }
    }

    private static Reply post(String route, Object... members) throws IOException {
        byte[] body = Json.compact(Json.object(members)).bytes();
        return send(
                "POST /api/" + route,
                "Host: " + address.getAuthority() + "\r\nContent-Type: application/json\r\nContent-Length: "
                        + body.length,
                body);
    }

    @ParameterizedTest
    @CsvSource({
        "GET /, Host: localhost:PORT, 200",
        "GET /, Host: rebound.example:PORT, 403",
        "GET /main.js, Host: localhost.rebound.example:PORT, 403",
        "GET /api/plan, Host: 127.0.0.1:PORT|Origin: http://other.example, 403",
        "POST /api/save, Host: 127.0.0.1:PORT|Origin: http://127.0.0.1:1, 403",
        "POST /api/save, Host: 127.0.0.1:PORT|Origin: null, 403",
        "POST /api/view, Host: 127.0.0.1:PORT|Content-Type: text/plain, 415",
        "POST /api/view, Host: 127.0.0.1:PORT|Content-Type: application/json|Content-Length: 64000001, 413",
        "POST /api/view, Host: 127.0.0.1:PORT|Content-Type: application/json, 422",
        "GET /example/trains.csv, Host: 127.0.0.1:PORT, 404",
        "GET /api/optimize/99, Host: 127.0.0.1:PORT, 404"
    })
    void guards(String request, String headers, int status) throws IOException {
        assertThat(send(request, headers.replace("PORT", "" + address.getPort()).replace("|", "\r\n"), new byte[0])
                        .status())
                .isEqualTo(status);
    }

    @Test
    void oneOptimisationRunsAtATime() throws IOException {
        Object hard = Json.parse(new String(Json.compact(tables).bytes(), UTF_8).replace("\"90\"", "\"9\""), "tables");
        String id = Json.text(post("optimize", "tables", hard, "seconds", 600).json(), "id");
        assertThat(post("optimize", "tables", tables).status()).isEqualTo(429);
        assertThat(Json.text(post("optimize/" + id + "/stop").json(), "status")).isEqualTo("feasible");
    }

    @Test
    void movingATrainMovesAllItsClockTimes() throws IOException {
        Object moved = post("move", "tables", tables, "train", "Coast/2", "seconds", 300)
                .json();
        assertThat(Json.items(Json.get(Json.get(Json.get(moved, "tables"), "trains"), "rows"))
                        .get(1)
                        .toString())
                .contains("06:35", "11:05");
    }

    @ParameterizedTest
    @CsvSource({
        "plan.xlsx, PK",
        "plan.zip, PK",
        "timetable.xlsx, PK",
        "timetable.csv, train",
        "timetable.json, cost",
        "timetable.txt, Moorland",
        "sheets.html, Train Stone",
        "graph.svg, <svg",
        "graph.png, PNG",
        "graph.pdf, %PDF",
        "graph.html, <svg",
        "gtfs.zip, needs the setting agency_name"
    })
    void everyExportCanBeDownloaded(String file, String mark) throws IOException {
        assertThat(post("export/" + file, "tables", tables).body()).contains(mark);
    }

    @Test
    void anUploadedWorkbookOpensButCannotBeSavedOverTheOwnPlan() throws IOException {
        String content = Base64.getEncoder()
                .encodeToString(PlanWriter.workbook(StarterPlan.sheets()).bytes());
        Object opened = post("open", "files", List.of(Json.object("name", "../../x.xlsx", "content", content)))
                .json();
        assertThat(Json.text(opened, "version")).isEmpty();
        assertThat(Json.text(post("view", "tables", Json.get(opened, "tables")).json(), "summary"))
                .startsWith("7 trains");
    }
}
