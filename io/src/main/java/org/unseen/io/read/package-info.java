/** Reads data files. What is unambiguous is detected, and what is not is refused. */
package org.unseen.io.read;
