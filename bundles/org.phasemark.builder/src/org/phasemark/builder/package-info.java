/**
 * The nature and the incremental builder. {@code MarkovBuilder} analyses each saved model that has changed or rests on
 * a file that has, which {@code DependencyIndex} remembers over a restart.
 *
 * <p>Each package of this bundle uses only those before it: {@code workspace} finds the files, {@code snapshot}
 * analyses one, {@code marker} shows its problems, {@code live} follows a model while it is edited, and {@code
 * export} keeps evaluated models up to date.
 */
package org.phasemark.builder;
