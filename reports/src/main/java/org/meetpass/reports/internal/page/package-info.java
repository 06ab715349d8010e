/** What the workbench's page shows, as JSON. */
@NullMarked
package org.meetpass.reports.internal.page;

import org.jspecify.annotations.NullMarked;
