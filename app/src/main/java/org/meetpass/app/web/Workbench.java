package org.meetpass.app.web;

import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.util.JavalinBindException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.jobs.FileJobs;
import org.meetpass.app.jobs.Output;
import org.meetpass.app.jobs.PlanJobs;
import org.meetpass.app.jobs.ViewJobs;

/** The web server: the page's files, and the routes of docs/programming/routes.md. It keeps no edits; each request brings its plan. */
public final class Workbench implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private final Javalin server;
    private final Searches searches = new Searches();

    private Workbench(FileJobs own, PrintStream err) {
        server = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.staticFiles.add("/web");
            config.routes.before(Guard::admit);
            route(config.routes, own);
            config.routes.exception(Exception.class, (e, context) -> {
                Refusal refusal = Refusal.of(e).orElseGet(() -> {
                    e.printStackTrace(err);
                    return new Refusal(Refusal.FAULT, "this is a fault in Meetpass; its terminal has the details");
                });
                send(context.status(refusal.status()), refusal.json());
            });
        });
    }

    /** Serves a plan, or the example if there is none. A plan with faults in its cells is served, to be mended there. */
    public static Workbench start(@Nullable Path plan, @Nullable String encoding, int port, PrintStream err) {
        return start(plan, Path.of("").toAbsolutePath(), encoding, port, err);
    }

    /** The same, where Save as stays within another folder than the present one. */
    static Workbench start(@Nullable Path plan, Path folder, @Nullable String encoding, int port, PrintStream err) {
        FileJobs own = new FileJobs(plan, folder, encoding);
        own.open();
        Workbench workbench = new Workbench(own, err);
        try {
            workbench.server.start(LOOPBACK, port);
        } catch (JavalinBindException e) {
            throw new BadInput("port " + port + " is in use or not allowed; give another with --port");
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

    private void route(RoutesConfig routes, FileJobs own) {
        routes.get("/api/plan", context -> send(context, own.open()));
        routes.post(
                "/api/save",
                json(request -> own.save(
                        request.subject(),
                        request.optional("version"),
                        request.optional("path"),
                        request.flag("confirmed"))));
        routes.post(
                "/api/open", json(request -> FileJobs.upload(Request.items(request.get("files")), request::optional)));
        routes.post(
                "/api/day/{table}",
                context -> send(context, Routes.dayTable(context.pathParam("table"), Guard.body(context))));
        routes.post("/api/view", json(Routes::view));
        routes.post("/api/days", json(request -> PlanJobs.statesOfDays(request.everyDay())));
        routes.post(
                "/api/explain",
                json(request -> PlanJobs.waits(request.subject(), request.optional("train"))
                        .json()
                        .get()));
        routes.post("/api/rename", json(request -> Routes.edit("rename", request)));
        routes.post("/api/move", json(request -> Routes.edit("move", request)));
        routes.post(
                "/api/edit/{action}",
                context -> send(
                        context,
                        Guard.body(context).answeredBy(request -> Routes.edit(context.pathParam("action"), request))));
        routes.post("/api/fit", json(Routes::fit));
        routes.post("/api/train", json(request -> new ViewJobs(request.subject()).train(request.text("train"))));
        routes.post("/api/station", json(request -> new ViewJobs(request.subject()).station(request.text("station"))));
        routes.get("/api/examples/{name}", context -> send(context, FileJobs.example(context.pathParam("name"))));
        routes.get("/help/<page>", context -> Manual.send(context.pathParam("page"), context));
        routes.get("/api/new", context -> send(context, FileJobs.blank()));
        routes.post("/api/save-as", json(request -> own.saveAs(request.subject(), request.text("path"))));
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
                    .answeredBy(request -> bytes(Routes.download(context.pathParam("file"), request)));
            context.contentType("application/octet-stream")
                    .header("Content-Disposition", "attachment")
                    .result(content);
        });
    }

    private static Handler json(Function<Request, Object> answer) {
        return context -> send(context, Guard.body(context).answeredBy(answer));
    }

    private static byte[] bytes(Output content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void send(Context context, Object json) {
        context.contentType("application/json; charset=utf-8").result(bytes(Output.json(json, false)));
    }
}
