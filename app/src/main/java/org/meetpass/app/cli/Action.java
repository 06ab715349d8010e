package org.meetpass.app.cli;

import java.io.IOException;

/** A command whose options have been filled in. */
interface Action {
    /** Does the work, and gives the exit status. */
    int run() throws IOException;
}
