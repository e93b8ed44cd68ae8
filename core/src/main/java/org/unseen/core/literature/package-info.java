/** The references and names of methods that the built-in modules share. Not API. */
package org.unseen.core.literature;
