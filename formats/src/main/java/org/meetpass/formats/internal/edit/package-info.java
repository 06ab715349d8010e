/** Edits that reach across the cells of a plan. All other cells stay as they were typed. */
@NullMarked
package org.meetpass.formats.internal.edit;

import org.jspecify.annotations.NullMarked;
