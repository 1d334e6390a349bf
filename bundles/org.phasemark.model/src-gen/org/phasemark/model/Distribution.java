/**
 */
package org.phasemark.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Distribution</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The uncertainty of a parameter.
 * <!-- end-model-doc -->
 *
 *
 * @see org.phasemark.model.MarkovPackage#getDistribution()
 * @model abstract="true"
 * @generated
 */
public interface Distribution extends Element {
} // Distribution
