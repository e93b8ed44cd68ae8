/** What the designs for capture data share. */
package org.unseen.inference.design.captures;
