/** The numerical pieces that several families of models share. */
package org.unseen.models.numeric;
