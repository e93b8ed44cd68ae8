/** Rewrites codes and named lists as the plain table that they stand for. */
package org.unseen.io.read.recode;
