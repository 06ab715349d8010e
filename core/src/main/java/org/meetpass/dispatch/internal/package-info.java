/** Dispatches plans and contest cases: as a signaller would, or else by a search for paths. Not part of the API. */
@NullMarked
package org.meetpass.dispatch.internal;

import org.jspecify.annotations.NullMarked;
