/** The one dispatcher behind plans and contest cases. Not part of the API. */
@NullMarked
package org.meetpass.dispatch.internal;

import org.jspecify.annotations.NullMarked;
