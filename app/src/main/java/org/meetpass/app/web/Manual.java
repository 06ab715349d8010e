package org.meetpass.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Serves the project's own pages and pictures, so that Help needs no network. */
final class Manual {
    private static final String PAGE = """
        <!doctype html>
        <html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Meetpass manual</title>
        <link rel="icon" href="data:,"><link rel="stylesheet" href="/help.css">
        <nav><a href="/help/README.md#documentation">Contents</a><a href="/help/docs/tutorial.md">Tutorial</a><a href="/help/docs/guides/workbench.md">Workbench</a></nav>
        <main>%s</main></html>""";

    private Manual() {}

    static void send(String page, Context context) throws IOException {
        try (InputStream in = page.matches("README\\.md|docs/([a-z]+/)?[a-z-]+\\.(md|svg|png)")
                ? Manual.class.getResourceAsStream("/manual/" + page)
                : null) {
            if (in == null) {
                throw new Refusal(Refusal.NOT_FOUND, "the manual has no such page");
            }
            byte[] bytes = in.readAllBytes();
            if (page.endsWith(".md")) {
                context.contentType("text/html; charset=utf-8")
                        .result(html(new String(bytes, UTF_8)).getBytes(UTF_8));
            } else {
                context.contentType(page.endsWith(".svg") ? "image/svg+xml" : "image/png")
                        .result(bytes);
            }
        }
    }

    private static String html(String markdown) {
        List<Extension> extensions = List.of(TablesExtension.create(), HeadingAnchorExtension.create());
        return PAGE.replace(
                "%s",
                HtmlRenderer.builder()
                        .extensions(extensions)
                        .escapeHtml(true)
                        .build()
                        .render(Parser.builder().extensions(extensions).build().parse(markdown)));
    }
}
