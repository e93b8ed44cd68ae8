/** Tables for a spreadsheet. */
package org.unseen.io.csv;
