/** The third stage: a few facts about each column. */
package org.unseen.io.read.profile;
