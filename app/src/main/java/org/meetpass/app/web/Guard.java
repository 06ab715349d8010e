package org.meetpass.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import org.meetpass.app.jobs.Output;

/** Keeps other web sites out, which could otherwise reach the server through the user's own browser. */
final class Guard {
    static final int MOST_BYTES = 64_000_000;

    private Guard() {}

    static void admit(Context context) {
        context.header(
                        "Content-Security-Policy",
                        "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'")
                .header("X-Content-Type-Options", "nosniff")
                .header("Cache-Control", "no-store");
        String host = Objects.toString(context.header("Host"), "").toLowerCase(Locale.ROOT);
        int port = context.req().getLocalPort();
        if (!host.matches("(localhost|127\\.0\\.0\\.1|\\[::1\\])" + (port == 80 ? "(:80)?" : ":" + port))) {
            throw new Refusal(Refusal.FORBIDDEN, "the workbench answers only at http://127.0.0.1:" + port + "/");
        }
        String origin = context.header("Origin");
        if (origin != null && !origin.equalsIgnoreCase("http://" + host)) {
            throw new Refusal(Refusal.FORBIDDEN, "the workbench answers only its own page");
        }
        if (context.req().getContentLengthLong() > MOST_BYTES) {
            throw tooLarge();
        }
    }

    static Request body(Context context) throws IOException {
        if (!Objects.toString(context.contentType(), "").startsWith("application/json")) {
            throw new Refusal(Refusal.NOT_JSON, "send the request as application/json");
        }
        byte[] bytes = context.req().getInputStream().readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw tooLarge();
        }
        return new Request(Output.parse(new String(bytes, UTF_8), "the request"));
    }

    private static Refusal tooLarge() {
        return new Refusal(
                Refusal.TOO_LARGE,
                "a request may hold 64 MB, which is about 45 MB of files; import a larger one on the command line");
    }
}
