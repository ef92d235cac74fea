package dev.typebridge.docs;

import dev.typebridge.text.TextCase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page, and the parts of it that can be checked. */
record Page(Path file, String text) {

    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)[^\\n]*\\n(.*?)^ *```");
    private static final Pattern CODE = Pattern.compile("`[^`\\n]*`");
    private static final Pattern LINK =
            Pattern.compile("]\\(([^)\\s]+)[^)]*\\)|(?:src|href)=\"([^\"]+)\"|(?m:^\\[[^]]+]: +(\\S+))");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.*)$");
    private static final Pattern CELL_BORDER = Pattern.compile("(?<!\\\\)\\|");

    List<String> javaBlocks() {
        return FENCED.matcher(text)
                .results()
                .filter(block -> block.group(1).equals("java"))
                .map(block -> block.group(2))
                .toList();
    }

    List<String> relativeLinks() {
        return LINK.matcher(CODE.matcher(prose()).replaceAll(""))
                .results()
                .flatMap(link -> Stream.of(link.group(1), link.group(2), link.group(3)))
                .filter(link -> link != null && !link.matches("[a-z]+:.*"))
                .toList();
    }

    /** Gives the fragments by which GitHub links to the headings. */
    List<String> anchors() {
        return HEADING.matcher(prose())
                .results()
                .map(heading -> heading.group(1).strip().toLowerCase(Locale.ROOT))
                .map(heading -> heading.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
                .toList();
    }

    /** Gives the rows of every table that is headed Declared, ..., Text, Result. */
    List<TextCase> cases() {
        List<TextCase> cases = new ArrayList<>();
        List<String> header = List.of();
        for (String line : prose().lines().map(String::strip).toList()) {
            if (!line.startsWith("|")) {
                header = List.of();
            } else if (header.isEmpty()) {
                header = cells(line);
            } else if (String.join("|", header).matches("Declared\\|(.*\\|)?Text\\|Result")
                    && !line.matches("[-|: ]+")) {
                cases.add(row(cells(line), header.indexOf("Locale")));
            }
        }
        return cases;
    }

    private static TextCase row(List<String> cells, int localeColumn) {
        String locale = localeColumn < 0 ? "" : cells.get(localeColumn);
        return new TextCase(
                cells.get(0),
                Locale.forLanguageTag(locale.isEmpty() ? "en-US" : locale),
                TextCase.unescape(cells.get(cells.size() - 2)),
                TextCase.unescape(cells.get(cells.size() - 1).replaceFirst("^refused(: |$)", "!")));
    }

    private static List<String> cells(String line) {
        return CELL_BORDER
                .splitAsStream(line.substring(1))
                .map(cell -> cell.strip().replaceFirst("^`(.*)`$", "$1").replace("\\|", "|"))
                .toList();
    }

    private String prose() {
        return FENCED.matcher(text).replaceAll("");
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }
}
