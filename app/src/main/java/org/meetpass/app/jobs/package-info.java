/** The jobs that the command line and the server share, with typed requests and results. */
@NullMarked
package org.meetpass.app.jobs;

import org.jspecify.annotations.NullMarked;
