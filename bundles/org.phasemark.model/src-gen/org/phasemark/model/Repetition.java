/**
 */
package org.phasemark.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Repetition</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A sequence inside another, such as monthly partial tests within a yearly cycle.
 * <!-- end-model-doc -->
 *
 *
 * @see org.phasemark.model.MarkovPackage#getRepetition()
 * @model
 * @generated
 */
public interface Repetition extends Stage, Sequence {
} // Repetition
