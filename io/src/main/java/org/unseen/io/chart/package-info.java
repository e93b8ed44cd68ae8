/** Plain SVG figures. Not API. */
package org.unseen.io.chart;
