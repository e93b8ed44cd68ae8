/** What every format shares: words, numbers and the sections of a page. */
package org.unseen.io.document;
