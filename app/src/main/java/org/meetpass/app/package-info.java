/** The command line. Its classes are not part of the API. */
@NullMarked
package org.meetpass.app;

import org.jspecify.annotations.NullMarked;
