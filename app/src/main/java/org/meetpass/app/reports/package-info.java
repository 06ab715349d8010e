/** Reports on what the optimiser gives, which the reports module does not know. */
@NullMarked
package org.meetpass.app.reports;

import org.jspecify.annotations.NullMarked;
