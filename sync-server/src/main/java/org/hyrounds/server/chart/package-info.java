/** Internal. Charts of values over time, laid out once and drawn as SVG or into a PDF. */
@NullMarked
package org.hyrounds.server.chart;

import org.jspecify.annotations.NullMarked;
