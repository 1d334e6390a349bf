/**
 */
package org.phasemark.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Stage</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A part of a sequence: a phase or a repetition.
 * <!-- end-model-doc -->
 *
 *
 * @see org.phasemark.model.MarkovPackage#getStage()
 * @model abstract="true"
 * @generated
 */
public interface Stage extends NamedElement {
} // Stage
