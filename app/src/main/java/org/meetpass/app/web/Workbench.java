package org.meetpass.app.web;

import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.util.JavalinBindException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.Note;
import org.meetpass.formats.internal.io.Notes;

/** The web server: the page's files, and the routes of docs/workbench.md. It keeps no edits; each request brings its plan. */
public final class Workbench implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private final Javalin server;
    private final Searches searches = new Searches();

    private Workbench(OwnPlan own, PrintStream err) {
        server = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.staticFiles.add("/web");
            config.routes.before(Guard::admit);
            route(config.routes, own);
            config.routes.exception(
                    Refusal.class,
                    (e, context) ->
                            refuse(context, e.status(), List.of(new Note("", 0, "", String.valueOf(e.getMessage())))));
            config.routes.exception(
                    InputException.class, (e, context) -> refuse(context, Refusal.BAD_INPUT, e.notes()));
            config.routes.exception(Exception.class, (e, context) -> {
                e.printStackTrace(err);
                refuse(
                        context,
                        Refusal.FAULT,
                        List.of(new Note("", 0, "", "this is a fault in Meetpass; its terminal has the details")));
            });
        });
    }

    /** Serves a plan, or the example if there is none. A plan with faults in its cells is served, to be mended there. */
    public static Workbench start(@Nullable Path plan, Function<Notes, Decoder> decoders, int port, PrintStream err) {
        return start(plan, Path.of("").toAbsolutePath(), decoders, port, err);
    }

    /** The same, where Save as stays within another folder than the present one. */
    static Workbench start(
            @Nullable Path plan, Path folder, Function<Notes, Decoder> decoders, int port, PrintStream err) {
        OwnPlan own = new OwnPlan(plan, folder, decoders);
        own.open();
        Workbench workbench = new Workbench(own, err);
        try {
            workbench.server.start(LOOPBACK, port);
        } catch (JavalinBindException e) {
            throw new InputException("port " + port + " is in use or not allowed; give another with --port");
        }
        return workbench;
    }

    public String address() {
        return "http://" + LOOPBACK + ":" + server.port() + "/";
    }

    @Override
    public void close() {
        searches.stopAll();
        server.stop();
    }

    private void route(RoutesConfig routes, OwnPlan own) {
        routes.get("/api/plan", context -> send(context, own.open()));
        routes.post("/api/save", json(own::save));
        routes.post("/api/open", json(Uploads::open));
        routes.post("/api/view", json(Views::view));
        routes.post("/api/explain", json(Views::explain));
        routes.post("/api/rename", json(Edits::rename));
        routes.post("/api/move", json(Edits::move));
        routes.post(
                "/api/edit/{action}",
                context -> send(
                        context,
                        Guard.body(context).answeredBy(request -> Edits.make(context.pathParam("action"), request))));
        routes.post("/api/fit", json(Edits::paths));
        routes.post("/api/train", json(Views::train));
        routes.post("/api/station", json(Views::occupation));
        routes.get("/api/new", context -> send(context, OwnPlan.blank()));
        routes.post("/api/save-as", json(own::saveAs));
        routes.post("/api/advise", json(searches::advise));
        routes.get(
                "/api/optimize/{id}/options/{option}",
                context -> send(context, searches.option(context.pathParam("id"), context.pathParam("option"))));
        routes.post("/api/stress", json(new StressRuns()::run));
        routes.post("/api/optimize", json(searches::optimize));
        routes.get("/api/optimize/{id}", context -> send(context, searches.status(context.pathParam("id"))));
        routes.post("/api/optimize/{id}/stop", context -> send(context, searches.stop(context.pathParam("id"))));
        routes.post("/api/export/{file}", context -> {
            byte[] content = Guard.body(context)
                    .answeredBy(request -> Downloads.content(context.pathParam("file"), request)
                            .bytes());
            context.contentType("application/octet-stream")
                    .header("Content-Disposition", "attachment")
                    .result(content);
        });
    }

    private static Handler json(Function<Request, Object> answer) {
        return context -> send(context, Guard.body(context).answeredBy(answer));
    }

    private static void refuse(Context context, int status, List<Note> notes) {
        send(context.status(status), Json.object("errors", Tables.notes(notes)));
    }

    private static void send(Context context, Object json) {
        context.contentType("application/json; charset=utf-8")
                .result(Json.compact(json).bytes());
    }
}
