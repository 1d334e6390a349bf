/**
 * Fails the build if the released Java API changes or the structure of the code decays.
 *
 * <p>{@code CompiledBundle} finds the bundles of a checkout. {@code ApiReader} describes their API as an {@code
 * ApiListing}, which is compared with the recorded one, and {@code StructureRules} holds the rules on packages, bundles
 * and names. {@code ArchitectureTest} applies both to the product. The other two tests apply them to a {@code
 * SampleProduct} with one fault at a time, to show that each check can fail.
 */
package org.phasemark.architecture;
