package org.meetpass.formats.internal.workbook;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meetpass.formats.internal.io.Xml;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;

/** The references of an OpenDocument spreadsheet, in its formulas and in the ranges of its names, filters, rules and charts. */
final class OdsReferences {
    private static final String SHEET = "\\$?(?<sheet>'(?:[^']|'')*+'|[^.\\[\\] ']*+)";
    private static final String CELLS =
            "\\.(?<cells>[$A-Z\\d]++(?::(?:\\$?(?:'(?:[^']|'')*+'|[^.\\[\\] ']*+))\\.[$A-Z\\d]++)?)";
    private static final Pattern IN_A_FORMULA = Pattern.compile("\"[^\"]*\"|;|\\[" + SHEET + CELLS + "\\]");
    private static final Pattern IN_A_LIST = Pattern.compile("(?<![^ ])" + SHEET + CELLS);
    private static final String GONE = "\0";

    private OdsReferences() {}

    /** Empty if it names a row that has gone. */
    static Optional<String> inFormula(String formula, String ownSheet, RowMoves moves) {
        return followed(IN_A_FORMULA, formula, ownSheet, moves);
    }

    /** Has every range in a document follow its rows. One that has none left stays as it is. */
    static void follow(Element element, RowMoves moves) {
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            Attr attribute = (Attr) attributes.item(i);
            if (attribute.getName().matches(".*(-address|-ranges?)")) {
                followed(IN_A_LIST, attribute.getValue(), "", moves).ifPresent(attribute::setValue);
            } else if (attribute.getName().matches(".*:(condition|expression)")) {
                followed(IN_A_FORMULA, attribute.getValue(), "", moves).ifPresent(attribute::setValue);
            }
        }
        Xml.children(element, ".*").forEach(child -> follow(child, moves));
    }

    /** A formula as .xlsx spells it. */
    static String inXlsx(String formula) {
        return IN_A_FORMULA.matcher(formula.replaceFirst("^(\\w+:)?=", "")).replaceAll(reference -> {
            String cells = reference.group(2);
            return Matcher.quoteReplacement(
                    cells == null
                            ? reference.group().replaceFirst("^;$", ",")
                            : (reference.group(1).isEmpty()
                                            ? ""
                                            : "'"
                                                    + RowMoves.unquoted(reference.group(1))
                                                            .replace("'", "''") + "'!")
                                    + cells.replaceFirst(":.*\\.", ":"));
        });
    }

    private static Optional<String> followed(Pattern references, String text, String ownSheet, RowMoves moves) {
        StringBuilder now = new StringBuilder();
        int done = 0;
        for (Matcher reference = references.matcher(text); reference.find(); ) {
            if (reference.group("cells") != null) {
                String sheet = RowMoves.unquoted(reference.group("sheet"));
                now.append(text, done, reference.start("cells"))
                        .append(moves.follow(sheet.isEmpty() ? ownSheet : sheet, reference.group("cells"))
                                .orElse(GONE));
                done = reference.end("cells");
            }
        }
        return Optional.of(now + text.substring(done)).filter(followed -> !followed.contains(GONE));
    }
}
