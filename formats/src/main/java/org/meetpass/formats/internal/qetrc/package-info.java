/** The .pyetgr files of qETRC and pyETRC. */
@NullMarked
package org.meetpass.formats.internal.qetrc;

import org.jspecify.annotations.NullMarked;
