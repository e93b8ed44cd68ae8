/** The interfaces that built-in methods and plug-ins implement. */
package org.unseen.core.spi;
