/** What was seen: immutable capture data and distance surveys. */
package org.unseen.core.data;
