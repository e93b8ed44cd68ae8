/** What was concluded: immutable estimates, intervals, tests and whole analyses. */
package org.unseen.core.result;
