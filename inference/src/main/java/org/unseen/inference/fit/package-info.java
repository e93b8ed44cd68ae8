/** One method applied to one data set. */
package org.unseen.inference.fit;
