/** What is wrong or doubtful in a plan. Not part of the API. */
@NullMarked
package org.meetpass.plan.internal;

import org.jspecify.annotations.NullMarked;
