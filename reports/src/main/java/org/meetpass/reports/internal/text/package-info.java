/** Results as text, JSON and workbooks. Not part of the API. */
@NullMarked
package org.meetpass.reports.internal.text;

import org.jspecify.annotations.NullMarked;
