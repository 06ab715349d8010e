package org.meetpass.check;

import org.meetpass.plan.Journey;

/** One call of one journey. */
record Call(Journey journey, int number) {}
