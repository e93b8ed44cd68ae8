/** The self-contained report. */
package org.unseen.io.html;
