/** Each shape of table, read by a schema. Nothing here guesses. */
package org.unseen.io.read.layout;
