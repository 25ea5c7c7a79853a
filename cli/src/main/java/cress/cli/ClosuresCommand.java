package cress.cli;

import cress.cli.heap.ClosureCensus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** {@code cress closures}. */
final class ClosuresCommand implements Command {
    @Override
    public int run(Arguments arguments) throws IOException {
        Path dump = Path.of(arguments.takeOnlyOperand("the file of a heap dump"));
        List<ClosureCensus.Count> counts = ClosureCensus.of(dump);
        if (counts.isEmpty()) {
            throw new CommandFailure(dump + " holds no function that Cress compiled");
        }
        for (ClosureCensus.Count count : counts) {
            System.out.printf(Locale.ROOT, "%10d  %s%n", count.objects(), count.description());
        }
        return SUCCESS;
    }
}
