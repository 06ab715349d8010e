package org.meetpass.app.jobs;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.edit.ServedPlan;
import org.meetpass.formats.internal.edit.Uploads;

/** The workbench's files: the one plan that it may read and write, and those that the page sends. Each gives JSON for the page. */
public final class FileJobs {
    private final ServedPlan own;

    /** With no plan, it has the example. A plan may be saved anew only within {@code folder}. */
    public FileJobs(@Nullable Path plan, Path folder, @Nullable String encoding) {
        own = new ServedPlan(plan, folder, encoding);
    }

    public static Object blank() {
        return ServedPlan.blank();
    }

    public static Object example(String name) {
        return ServedPlan.example(name);
    }

    /** Opens a plan as it is, and anything else by importing it, with the options that it asks for by name. */
    public static Object upload(List<Object> files, Function<String, @Nullable String> options) {
        return Uploads.open(files, options);
    }

    public Object open() {
        return own.open();
    }

    public Object save(Subject edited, @Nullable String version, @Nullable String savedAs, boolean confirmed) {
        return own.save(edited.open, version, savedAs, confirmed);
    }

    public Object saveAs(Subject edited, String name) {
        return own.saveAs(edited.open, name);
    }

    public static Object uploadForTheDay(List<Object> files, boolean isLog) {
        return Uploads.dayTable(files, isLog);
    }
}
