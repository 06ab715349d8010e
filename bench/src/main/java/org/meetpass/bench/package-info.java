/** The benchmarks. Not part of the API. */
@NullMarked
package org.meetpass.bench;

import org.jspecify.annotations.NullMarked;
