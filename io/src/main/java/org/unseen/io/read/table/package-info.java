/** The second stage: rows to a rectangle with a header. */
package org.unseen.io.read.table;
