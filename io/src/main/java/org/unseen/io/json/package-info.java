/** JSON, schema 1. */
package org.unseen.io.json;
