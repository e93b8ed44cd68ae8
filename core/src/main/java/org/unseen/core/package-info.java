/** The catalogue of installed methods, their options, and the error for bad input. */
package org.unseen.core;
