package org.meetpass.optimize.internal;

import java.util.List;

/** Some trains, in rising order; the groups that were joined to make them; and the least that they are known to cost. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Group(int[] trains, List<Group> parts, long floor) {}
