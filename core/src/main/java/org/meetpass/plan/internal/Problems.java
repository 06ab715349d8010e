package org.meetpass.plan.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.meetpass.internal.Names;
import org.meetpass.internal.Seconds;
import org.meetpass.internal.Words;
import org.meetpass.plan.InvalidPlanException;
import org.meetpass.plan.Problem;
import org.meetpass.plan.Times;

/** Gathers a plan's errors and warnings, so that they can be reported together. */
public final class Problems {
    private static final int LONGEST_NAME = 200;
    // Finding the nearest name is slow enough to matter when every row of a huge table is wrong.
    private static final int MOST_SUGGESTIONS = 200;

    private final List<Problem> errors = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    public void error(String table, int row, String column, String message) {
        errors.add(new Problem(table, row, column, message));
    }

    public void warn(String table, int row, String column, String message) {
        warnings.add(new Problem(table, row, column, message));
    }

    public void unknown(String table, int row, String column, String kind, String name, Collection<String> known) {
        String message = errors.size() < MOST_SUGGESTIONS
                ? Names.unknown(kind, name, known)
                : "there is no " + kind + " '" + name + "'";
        error(table, row, column, message);
    }

    public void checkTime(String table, int row, String column, long seconds) {
        if (seconds < 0 || seconds > Seconds.LIMIT) {
            error(table, row, column, Times.format(seconds) + " is not between 0 and 100,000 hours");
        }
    }

    public void checkSpeed(String table, int row, String column, Optional<BigDecimal> speed) {
        if (speed.isPresent() && speed.get().signum() <= 0) {
            error(
                    table,
                    row,
                    column,
                    (speed.get().signum() == 0 ? "0" : "a number below 0")
                            + " is not a speed; give one above 0, or leave it blank");
        }
    }

    public void checkAboveZero(String table, int row, String column, Optional<BigDecimal> value) {
        if (value.isPresent() && value.get().signum() <= 0) {
            error(table, row, column, Words.number(value.get()) + " must be above 0; correct it, or leave it blank");
        }
    }

    public void checkRecovery(String table, int row, BigDecimal perCent) {
        if (perCent.signum() < 0 || perCent.compareTo(BigDecimal.valueOf(100)) > 0) {
            error(table, row, "recovery", Words.number(perCent) + "% is not between 0 and 100%; write one such as 5%");
        }
    }

    /** Enters a row's name in {@code rows}, unless it is blank or taken. */
    public void register(String table, int row, String name, Map<String, Integer> rows) {
        if (name.isBlank()) {
            error(table, row, "name", "the name is missing; give every row its own");
        } else if (rows.putIfAbsent(name, row) != null) {
            error(table, row, "name", "'" + name + "' is used twice; give every row its own name");
        } else {
            checkName(table, row, "name", name);
        }
    }

    public void checkName(String table, int row, String column, String name) {
        if (name.length() > LONGEST_NAME) {
            error(table, row, column, "the name has " + name.length() + " characters; the limit is " + LONGEST_NAME);
        } else if (name.chars().anyMatch(Character::isISOControl)) {
            error(table, row, column, "the name holds a line break or a control character; remove it");
        }
    }

    public int errorCount() {
        return errors.size();
    }

    public void throwIfAny() {
        if (!errors.isEmpty()) {
            throw new InvalidPlanException(errors);
        }
    }

    /** For rows that are made up from something else: throws the first error's message alone, in other words if need be. */
    public void throwFirst(UnaryOperator<String> wording) {
        if (!errors.isEmpty()) {
            throw new IllegalArgumentException(wording.apply(errors.get(0).message()));
        }
    }

    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }
}
