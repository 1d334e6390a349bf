/**
 * Keeps evaluated models up to date. {@code KeptExports} is the user's choice of them, and tells an {@code
 * ExportUpdate} what the builder has done. That job writes one export outside the build, so that no marker waits for it.
 */
package org.phasemark.builder.export;
