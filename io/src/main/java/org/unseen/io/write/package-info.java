/** Results as text, JSON and CSV. */
package org.unseen.io.write;
