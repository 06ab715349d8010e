/** The command line. It parses options and writes results; the jobs do the work. */
@NullMarked
package org.meetpass.app.cli;

import org.jspecify.annotations.NullMarked;
