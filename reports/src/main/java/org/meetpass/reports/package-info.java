/** What people read: the graph, sheets and reports. */
@NullMarked
package org.meetpass.reports;

import org.jspecify.annotations.NullMarked;
