/** What the text of a cell or a header can mean. */
package org.unseen.io.read.words;
