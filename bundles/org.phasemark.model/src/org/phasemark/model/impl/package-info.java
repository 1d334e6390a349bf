/** The generated classes behind the interfaces of {@code org.phasemark.model}. Only the factory creates them. */
package org.phasemark.model.impl;
