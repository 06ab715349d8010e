/** Results as text, CSV and JSON. Not part of the API. */
@NullMarked
package org.meetpass.reports.internal.text;

import org.jspecify.annotations.NullMarked;
