/** The server of the web workbench. Its classes are not part of the API. */
@NullMarked
package org.meetpass.app.web;

import org.jspecify.annotations.NullMarked;
