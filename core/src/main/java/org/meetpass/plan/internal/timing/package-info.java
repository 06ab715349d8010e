/** What the other tables mean for each run of a train: its least times, closures, pairings and given times. */
@NullMarked
package org.meetpass.plan.internal.timing;

import org.jspecify.annotations.NullMarked;
