package org.meetpass.formats.internal.workbook;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.OutputFiles;

/** Respells what POI cannot open in an .xlsx workbook: the namespaces of a strict one, and cells that hold ISO dates. */
final class Transitional {
    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final Pattern NAMESPACE = Pattern.compile(Pattern.quote(STRICT) + "(\\w+)/([\\w/]+)");
    private static final Pattern ISO_CELL = Pattern.compile(
            "(<(?:\\w+:)?c\\b[^<>]*?) t=\"d\"([^<>]*(?<!/)>(?:<(?:\\w+:)?f\\b[^<]*(?:</(?:\\w+:)?f>)?)?<(?:\\w+:)?v>)([^<]+)");
    private static final Pattern FROM_1904 = Pattern.compile("date1904=\"(1|true)\"");

    private Transitional() {}

    static byte[] of(Map<String, byte[]> parts) {
        boolean from1904 = parts.entrySet().stream()
                .anyMatch(part -> part.getKey().endsWith("workbook.xml")
                        && FROM_1904.matcher(text(part.getValue())).find());
        Map<String, OutputFiles.Content> respelled = new LinkedHashMap<>();
        parts.forEach((name, bytes) -> respelled.put(
                name,
                out -> out.write(
                        name.matches(".*\\.(xml|rels)")
                                ? respell(text(bytes), from1904).getBytes(StandardCharsets.ISO_8859_1)
                                : bytes)));
        return Archives.pack(respelled).bytes();
    }

    private static String respell(String xml, boolean from1904) {
        String named = NAMESPACE
                .matcher(xml.replace(" conformance=\"strict\"", ""))
                .replaceAll(name -> "http://schemas.openxmlformats.org/" + name.group(1) + "/2006/"
                        + name.group(2).replace("Properties", "-properties"));
        return ISO_CELL.matcher(named)
                .replaceAll(
                        cell -> "$1$2" + CellText.days(cell.group(3), from1904).toPlainString());
    }

    /** Byte for byte, as all that changes is ASCII. */
    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
