/**
 */
package org.phasemark.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Phased System</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A system whose chain or parameters change at known times.
 * <!-- end-model-doc -->
 *
 *
 * @see org.phasemark.model.MarkovPackage#getPhasedSystem()
 * @model
 * @generated
 */
public interface PhasedSystem extends MarkovSystem, Sequence {
} // PhasedSystem
