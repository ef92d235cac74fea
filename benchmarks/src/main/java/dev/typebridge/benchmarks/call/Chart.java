package dev.typebridge.benchmarks.call;

import dev.typebridge.benchmarks.job.Contender;
import dev.typebridge.benchmarks.job.Job;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Draws the time of each contender as a bar. Every job has its own scale, on which the slowest fills the width. */
public final class Chart {

    private static final int COLUMNS = 2;
    private static final int PANEL_WIDTH = 440;
    private static final int PANEL_HEIGHT = 122;
    private static final int LABEL_WIDTH = 135;
    private static final int LONGEST_BAR = 210;
    private static final int LINE = 17;
    private static final int MARGIN = 20;
    private static final int TOP = 64;

    private Chart() {}

    public static String of(Scores scores) {
        List<Job> jobs = Stream.of(Job.Kind.CONVERSION, Job.Kind.BINDING)
                .flatMap(kind -> scores.jobs(kind).stream())
                .toList();
        int height = TOP + Math.floorDiv(jobs.size() + COLUMNS - 1, COLUMNS) * PANEL_HEIGHT - MARGIN;
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" font-family=\"sans-serif\" font-size=\"12\" fill=\"#1f2933\">\n",
                COLUMNS * PANEL_WIDTH + MARGIN,
                height));
        svg.append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        svg.append(text(MARGIN, 30, "bold", "Time per call. Shorter is better; each job has its own scale."));
        for (int i = 0; i < jobs.size(); i++) {
            panel(svg, scores, jobs.get(i), MARGIN + i % COLUMNS * PANEL_WIDTH, TOP + i / COLUMNS * PANEL_HEIGHT);
        }
        return svg.append("</svg>\n").toString();
    }

    private static void panel(StringBuilder svg, Scores scores, Job job, int left, int top) {
        svg.append(text(left, top, "bold", job.title()));
        double slowest = job.contenders().stream()
                .mapToDouble(contender -> scores.nanos(job, contender))
                .max()
                .orElseThrow();
        int y = top;
        for (Contender contender : job.contenders()) {
            y += LINE;
            double nanos = scores.nanos(job, contender);
            int width = (int) Math.max(1, Math.round(LONGEST_BAR * nanos / slowest));
            boolean ours = contender == Contender.TYPEBRIDGE || contender == Contender.RESOLVED;
            svg.append(text(left, y, "normal", contender.title()));
            svg.append(String.format(
                    Locale.ROOT,
                    "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"12\" fill=\"%s\"/>\n",
                    left + LABEL_WIDTH,
                    y - 10,
                    width,
                    ours ? "#1769c2" : "#a7b1bc"));
            svg.append(
                    text(left + LABEL_WIDTH + width + 6, y, "normal", String.format(Locale.ROOT, "%,.0f ns", nanos)));
        }
    }

    private static String text(int x, int y, String weight, String content) {
        return String.format(
                Locale.ROOT, "<text x=\"%d\" y=\"%d\" font-weight=\"%s\">%s</text>\n", x, y, weight, content);
    }
}
