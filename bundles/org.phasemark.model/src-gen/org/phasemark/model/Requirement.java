/**
 */
package org.phasemark.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Requirement</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A target, which is met only if the unfavourable bound of its measure meets it.
 * <!-- end-model-doc -->
 *
 *
 * @see org.phasemark.model.MarkovPackage#getRequirement()
 * @model abstract="true"
 * @generated
 */
public interface Requirement extends NamedElement {
} // Requirement
