/** Plain text for a terminal. */
package org.unseen.io.text;
