package org.meetpass.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.plan.NoTimetableException;

/** The entry point. Turns every failure into a message and an exit status. */
public final class Main {
    static final int FOUND_FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int BUG = 3;

    private Main() {}

    @SuppressWarnings("SystemConsoleNull") // At worst, progress shows where no one is watching.
    public static void main(String[] args) {
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        // Java can only tell whether input and output are both a terminal; the launcher looks at standard error.
        String watched = System.getProperty("meetpass.terminal");
        boolean showsProgress = watched == null ? System.console() != null : watched.equals("true");
        System.exit(run(args, new Terminal(System.in, out, err, showsProgress)));
    }

    static int run(String[] args, Terminal terminal) {
        try {
            // Starting the option parser takes longer than most contest input does.
            if (args.length > 0
                    && args[0].equals("solve")
                    && (args.length == 1 || (args.length == 2 && !args[1].startsWith("-")))) {
                terminal.print(new ContestAnswers(args.length == 1 ? null : Path.of(args[1]), terminal));
                return 0;
            }
            return Commands.run(args, terminal);
        } catch (IOException | InputException | InvalidPathException e) {
            terminal.error(String.valueOf(e.getMessage()));
            return BAD_INPUT;
        } catch (NoTimetableException e) {
            terminal.error(PlanArgument.describe(e, terminal.plansRead()));
            return FOUND_FAULT;
        } catch (ArithmeticException e) {
            terminal.error("the cost is too large to count; lower the weights");
            return BAD_INPUT;
        } catch (OutOfMemoryError e) {
            terminal.error("out of memory; use smaller input, or allow more with JAVA_OPTS=-Xmx8g");
            return BAD_INPUT;
        } catch (RuntimeException e) {
            terminal.error("this is a fault in Meetpass; please report it with the input and the lines below");
            e.printStackTrace(terminal.err());
            return BUG;
        }
    }
}
