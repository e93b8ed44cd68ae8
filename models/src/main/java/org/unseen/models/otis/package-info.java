/** Models in which all individuals are alike: effects of time and behaviour, and removal. */
package org.unseen.models.otis;
