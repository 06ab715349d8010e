package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.table.Schema;

/** Does what the manual tells its reader to do, and follows its links. See docs/design/testing.md. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```([^\\n]*)\\n(.*?)^```");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
    private static final Pattern LINK = Pattern.compile("]\\((?!https:)([^)#]*)#?([^)]*)\\)");
    private static final Set<String> TAKE_A_PATH = Set.of("-o", "--compare", "--events", "--previous");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Run.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Run.ROOT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachCommandPrintsWhatThePageSays(Path page) throws IOException {
        if (page.endsWith("controller.md")) {
            follow(page.resolveSibling("regional.md"));
        }
        follow(page);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachLinkLeadsSomewhereAndTheContentsLeadHere(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).as("%s in %s", link.group(), page).isRegularFile();
            if (!link.group(2).isEmpty()) {
                assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
            }
        }
        assertThat(Files.readString(Run.ROOT.resolve("README.md")) + "(README.md)")
                .contains("(" + Run.ROOT.relativize(page).toString().replace('\\', '/') + ")");
    }

    @Test
    void everyColumnOfAPlanIsExplained() throws IOException {
        String text = Files.readString(Run.ROOT.resolve("docs/reference/plan.md"));
        for (Schema table : PlanTables.ALL) {
            assertThat(text).contains("\n## " + table.name() + "\n");
            table.columns()
                    .forEach(column ->
                            assertThat(text).as(table.name()).containsPattern("[`,\\n]" + column + "[`,\\n]"));
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.replaceAll("^#+ |[^\\w -]", "")
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '-'))
                .toList();
    }

    private void follow(Path page) throws IOException {
        String printed = "";
        for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
            String[] kind = block.group(1).split(" ", -1);
            if (kind[0].equals("csv") && kind.length > 1) {
                Path file = folder.resolve(kind[1]);
                Files.createDirectories(file.getParent());
                Files.writeString(file, (kind.length > 2 ? Files.readString(file) : "") + block.group(2));
            } else if (block.group(1).equals("sh")) {
                printed = block.group(2)
                        .lines()
                        .filter(line -> line.startsWith("./meetpass "))
                        .map(this::run)
                        .collect(Collectors.joining());
            } else if (block.group(1).equals("text output")) {
                assertThat(printed).as(page.toString()).contains(block.group(2));
            }
        }
    }

    private String run(String line) {
        List<String> words = WORD.matcher(line.split(" #", 2)[0])
                .results()
                .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                .toList();
        Run run = Run.of(IntStream.range(1, words.size())
                .mapToObj(at -> argument(words, at))
                .toArray());
        assertThat(run.status())
                .as(line + "\n" + run.err() + run.out())
                .isEqualTo(line.endsWith("# exits with 1") ? 1 : 0);
        assertThat(run.err().contains("warning")).as(line + "\n" + run.err()).isEqualTo(line.endsWith("# warns"));
        if (line.endsWith(".svg")) {
            String picture = words.get(words.size() - 1);
            assertThat(folder.resolve(Path.of(picture).getFileName()))
                    .as(line)
                    .hasSameBinaryContentAs(Run.ROOT.resolve(picture));
        }
        return run.out() + run.err();
    }

    /** The project's own files are read where they are. All others are in the reader's folder. */
    private Object argument(List<String> words, int at) {
        String word = words.get(at);
        if (word.matches("(examples|docs)/.*")) {
            return words.get(at - 1).equals("-o")
                    ? folder.resolve(Path.of(word).getFileName())
                    : Run.ROOT.resolve(word);
        }
        return at == 2 || TAKE_A_PATH.contains(words.get(at - 1)) || word.endsWith(".csv")
                ? folder.resolve(word)
                : word;
    }
}
