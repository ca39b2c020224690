/** Runs a study's batches on an Apache Spark cluster. */
@NullMarked
package org.coopmc.spark;

import org.jspecify.annotations.NullMarked;
