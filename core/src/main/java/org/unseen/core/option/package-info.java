/** How a built-in module declares its options. */
package org.unseen.core.option;
