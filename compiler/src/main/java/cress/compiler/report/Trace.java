package cress.compiler.report;

import cress.compiler.report.Diagnostic.Place;
import cress.compiler.report.Frame.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stack trace cut down to the user's functions and the calls that they made. */
final class Trace {
    private static final String TOP_LEVEL = "the top level";
    private static final int MAX_LINES = 40;
    /** The most functions that may take turns in a recursion for it to be folded. */
    private static final int MAX_CYCLE = 6;

    private static final int MIN_REPEATS = 3;

    private final List<Frame> frames;
    /** The JVM records only the top of a deep stack. */
    private final boolean isCutShort;

    private Trace(List<Frame> frames, boolean isCutShort) {
        this.frames = frames;
        this.isCutShort = isCutShort;
    }

    static Trace of(Throwable thrown) {
        List<Frame> frames = CompiledFrames.renamed(
                Arrays.stream(thrown.getStackTrace()).map(Frame::of).toList());
        boolean overflowed = thrown instanceof StackOverflowError;
        return new Trace(overflowed ? Recursion.fromFixedPoint(frames) : frames, overflowed);
    }

    /** Only what ran on the compiler's behalf, such as a macro. */
    Trace aboveCompiler() {
        return new Trace(frames.stream().takeWhile(frame -> !frame.isCompiler()).toList(), isCutShort);
    }

    @Nullable
    Frame topUserFrame() {
        return frames.stream()
                .filter(frame -> frame.kind() == Kind.USER)
                .findFirst()
                .orElse(null);
    }

    /** The frames above the top one of the user's, innermost first. */
    List<Frame> callees() {
        return frames.stream().takeWhile(frame -> frame.kind() != Kind.USER).toList();
    }

    /** The function or Java method that a user's frame called, given the frames between it and the next such. */
    static @Nullable Frame entryPoint(List<Frame> run) {
        boolean calledDirectly = true;
        for (int i = run.size() - 1; i >= 0; i--) {
            Frame frame = run.get(i);
            if (frame.kind() == Kind.STANDARD || (frame.kind() == Kind.JAVA && calledDirectly)) {
                return frame;
            }
            calledDirectly &= frame.kind() == Kind.PLUMBING;
        }
        return null;
    }

    /** {@code topLevelForm}, if given, is the form that was being evaluated. A simple one has no frame of its own. */
    List<String> lines(@Nullable Place topLevelForm) {
        List<String> lines = fold(unfoldedLines());
        if (topLevelForm != null && frames.stream().noneMatch(Frame::isTopLevel)) {
            addTopLevel(lines, topLevelForm);
        }
        if (lines.size() <= MAX_LINES) {
            return lines;
        }
        List<String> shown = new ArrayList<>(lines.subList(0, MAX_LINES));
        shown.add("... " + (lines.size() - MAX_LINES) + " more; --trace shows all");
        return shown;
    }

    private void addTopLevel(List<String> lines, Place form) {
        int end = frames.size();
        while (end > 0 && !frames.get(end - 1).isCompiler()) {
            end--;
        }
        int start = end;
        while (start > 0 && frames.get(start - 1).kind() != Kind.USER) {
            start--;
        }
        // Without a frame of the compiler's, the trace is of another thread.
        if (end > 0) {
            addCallee(lines, frames.subList(start, end));
            lines.add(line(TOP_LEVEL, form.source().name(), form.span().line()));
        }
    }

    private static void addCallee(List<String> lines, List<Frame> run) {
        Frame callee = entryPoint(run);
        if (callee != null && !callee.name().equals("clojure.core/ex-info")) {
            lines.add("at " + callee.name());
        }
    }

    private static String line(String function, String file, int line) {
        return "at " + function + " (" + file + ":" + line + ")";
    }

    private List<String> unfoldedLines() {
        List<String> lines = new ArrayList<>();
        Map<String, String> shownFiles = new HashMap<>();
        int runStart = 0;
        for (int i = 0; i < frames.size(); i++) {
            Frame frame = frames.get(i);
            if (frame.kind() != Kind.USER) {
                continue;
            }
            addCallee(lines, frames.subList(runStart, i));
            String file = shownFiles.computeIfAbsent(
                    frame.file(), name -> SourceFile.ofRunningCode(name).name());
            lines.add(line(frame.isTopLevel() ? TOP_LEVEL : frame.name(), file, frame.line()));
            runStart = i + 1;
        }
        return lines;
    }

    private List<String> fold(List<String> lines) {
        List<String> folded = new ArrayList<>();
        int i = 0;
        while (i < lines.size()) {
            int cycle = 1;
            while (cycle <= MAX_CYCLE && repeats(lines, i, cycle) < MIN_REPEATS) {
                cycle++;
            }
            if (cycle > MAX_CYCLE) {
                folded.add(lines.get(i++));
                continue;
            }
            int repeats = repeats(lines, i, cycle);
            folded.addAll(lines.subList(i, i + cycle));
            i += cycle * repeats;
            String subject = cycle == 1 ? "the line above repeats " : "the " + cycle + " lines above repeat ";
            if (isCutShort && lines.size() - i < cycle) {
                folded.add("... " + subject + "many times");
                break;
            }
            folded.add("... " + subject + (repeats - 1) + " more times");
        }
        return folded;
    }

    private static int repeats(List<String> lines, int start, int cycle) {
        int end = start + cycle;
        while (end < lines.size() && lines.get(end).equals(lines.get(end - cycle))) {
            end++;
        }
        return (end - start) / cycle;
    }
}
