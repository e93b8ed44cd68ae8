/** The use cases of Unseen, free of any way of asking for them. */
package org.unseen.application;
