package org.meetpass.formats.internal.displib;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.Notes;

/** A DISPLIB problem on disk. */
public final class DisplibFiles {

    private final Decoder decoder;
    private final Instance instance;

    public DisplibFiles(Path file, @Nullable String encoding) {

        decoder = Decoder.named(encoding, new Notes());
        instance = DisplibReader.problem(file, decoder);
    }

    public static boolean isProblem(Path file) {
        return DisplibReader.isProblem(file);
    }

    /** Empty unless every choice is between identical parallel tracks, which the track model counts. */
    public Optional<CompiledInstance> compiled() {
        try {
            return Optional.of(new CompiledInstance(instance));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public RoutedInstance routed() {
        return new RoutedInstance(instance);
    }

    public Verifier verify(Path solution, Consumer<String> warnings) {
        DisplibSolution schedule = DisplibReader.solution(solution, decoder);
        Verifier verifier = new Verifier(instance, schedule);
        if (verifier.faults().isEmpty() && schedule.claimedCost().orElse(verifier.cost()) != verifier.cost()) {
            warnings.accept(solution + ": its objective_value is "
                    + schedule.claimedCost().getAsLong() + ", but it costs " + verifier.cost());
        }
        return verifier;
    }
}
