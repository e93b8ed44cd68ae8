/** Arithmetic in logs and seeded randomness, shared by the built-in modules. Not API. */
package org.unseen.core.numeric;
