/**
 * Internal. What leaves the console as a file: PDF reports, tables for spreadsheets, and QR codes.
 */
@NullMarked
package org.hyrounds.server.report;

import org.jspecify.annotations.NullMarked;
