/** The design of many sites: its answer, tables and figures. */
package org.unseen.inference.design.sites;
