/** Results as text, CSV and JSON. Not part of the API. */
@NullMarked
package org.meetpass.formats.internal.report;

import org.jspecify.annotations.NullMarked;
