package org.meetpass.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.meetpass.app.cli.Terminal;

/** The entry point. */
public final class Main {
    private Main() {}

    @SuppressWarnings("SystemConsoleNull") // At worst, progress shows where no one is watching.
    public static void main(String[] args) {
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        // Java can only tell whether input and output are both a terminal; the launcher looks at standard error.
        String watched = System.getProperty("meetpass.terminal");
        boolean showsProgress = watched == null ? System.console() != null : watched.equals("true");
        System.exit(new Terminal(System.in, out, err, showsProgress).run(args));
    }
}
