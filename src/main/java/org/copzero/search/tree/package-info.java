/** The tree of critical sets: its rules, its arithmetic, and the sharing and saving of its work. */
@NullMarked
package org.copzero.search.tree;

import org.jspecify.annotations.NullMarked;
