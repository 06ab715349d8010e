/** Says where trains meet and why they wait. */
@NullMarked
package org.meetpass.explain;

import org.jspecify.annotations.NullMarked;
