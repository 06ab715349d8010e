package org.meetpass.app.cli;

import java.util.concurrent.CompletableFuture;

/** Turns Ctrl-C into a request to stop, and keeps the process alive until the command has written its result. */
final class Interruption {
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private final Thread hook;

    Interruption(Runnable stop) {
        hook = new Thread(() -> {
            stop.run();
            int exit = status.join();
            if (exit != 0) {
                System.err.println("error: interrupted, and the result could not be written");
            }
            Runtime.getRuntime().halt(exit);
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    void finish(int exitStatus) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException interrupted) {
            status.complete(exitStatus);
        }
    }
}
