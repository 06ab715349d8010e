package org.meetpass.formats.internal.published;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.meetpass.formats.internal.table.Cells;

/** Makes a source's names fit for a plan: tidy, not too long, and each used once. */
public final class UniqueNames {
    private static final int LONGEST = 150;

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> uses = new HashMap<>();

    public String of(String wanted, String ifBlank) {
        String tidy = Cells.tidy(wanted.replaceAll("\\p{Cc}", " "));
        String base = tidy.isEmpty() ? ifBlank : Cells.tidy(tidy.substring(0, Math.min(LONGEST, tidy.length())));
        String name = base;
        while (!taken.add(name)) {
            name = base + " (" + (uses.merge(base, 1, Integer::sum) + 1) + ")";
        }
        return name;
    }
}
