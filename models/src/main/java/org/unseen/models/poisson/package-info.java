/** Models of counts that have no upper limit. */
package org.unseen.models.poisson;
