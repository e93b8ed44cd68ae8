/**
 * The values that settle how a table is read: its filters, its layout and the roles of its columns.
 */
package org.unseen.io.read.schema;
