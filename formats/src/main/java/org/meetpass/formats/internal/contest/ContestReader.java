package org.meetpass.formats.internal.contest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Unicode;
import org.meetpass.internal.Words;
import org.meetpass.plan.ContestCase;

/** Reads the contest problem's input, all of it, before anything is solved. */
public final class ContestReader {
    private static final int MOST_CASES = 1_000_000;
    private static final int MOST_TRAINS = 5_000_000;

    private final NumberScanner scanner;
    private final String source;
    private int caseNumber;
    private int train = -1;
    private long trainsSoFar;

    private ContestReader(NumberScanner scanner, String source) {
        this.scanner = scanner;
        this.source = source;
    }

    public static List<ContestCase> read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }

    public static List<ContestCase> read(InputStream in, String source) {
        try {
            ContestReader reader = new ContestReader(new NumberScanner(Unicode.reader(in)), source);
            try {
                return reader.cases();
            } catch (IllegalArgumentException e) {
                throw reader.error(String.valueOf(e.getMessage()));
            }
        } catch (IOException e) {
            throw new InputException(source, "cannot read it: " + e.getMessage());
        }
    }

    /** Whether a path is a file that starts as contest input does, with a number. */
    public static boolean recognises(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return String.valueOf(new NumberScanner(Unicode.reader(in)).nextWord())
                    .matches("\\d+");
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }

    /** One case, counted from 1. The number may be left out if there is only one. */
    public static ContestCase choose(List<ContestCase> cases, @Nullable Integer number, String source) {
        if (number == null ? cases.size() != 1 : number < 1 || number > cases.size()) {
            throw new InputException(
                    source,
                    "it holds " + Words.count(cases.size(), "case")
                            + (cases.isEmpty() ? "" : "; give --case with a number from 1 to " + cases.size()));
        }
        return cases.get(number == null ? 0 : number - 1);
    }

    private List<ContestCase> cases() throws IOException {
        long count = scanner.next("C, the number of cases");
        if (count < 0 || count > MOST_CASES) {
            throw error("C is " + count + "; a file holds 0 to 1,000,000 cases");
        }
        List<ContestCase> cases = new ArrayList<>();
        while (cases.size() < count) {
            caseNumber++;
            cases.add(oneCase());
        }
        String surplus = scanner.nextWord();
        if (surplus != null) {
            throw error("'" + surplus + "' follows the last case; remove the rest, or raise C or M");
        }
        return cases;
    }

    private ContestCase oneCase() throws IOException {
        long sections = scanner.next("N, the number of sections");
        long trains = scanner.next("M, the number of trains");
        if (trains < 0 || trains > MOST_TRAINS - trainsSoFar) {
            throw error("M is " + trains + "; a file holds 0 to 5,000,000 trains in all");
        }
        trainsSoFar += trains;
        ContestCase.Builder contest = ContestCase.builder(sections, scanner.next("S, the length of a section"));
        for (train = 0; train < trains; train++) {
            contest.train(
                    scanner.next("O, the origin"),
                    scanner.next("T, the terminal"),
                    scanner.next("E, the ready time"),
                    scanner.next("L, the speed"));
        }
        train = -1;
        return contest.build();
    }

    private InputException error(String message) {
        String where = caseNumber == 0 ? "" : "case " + caseNumber + (train < 0 ? "" : ", train " + train) + ": ";
        return new InputException(source, scanner.line(), where + message);
    }
}
