/**
 */
package org.phasemark.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Transition</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A move after an exponentially distributed time.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasemark.model.Transition#getRate <em>Rate</em>}</li>
 * </ul>
 *
 * @see org.phasemark.model.MarkovPackage#getTransition()
 * @model
 * @generated
 */
public interface Transition extends Move {
	/**
	 * Returns the value of the '<em><b>Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The rate per hour. It may read the counters; 0 switches the transition off.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rate</em>' attribute.
	 * @see #setRate(String)
	 * @see org.phasemark.model.MarkovPackage#getTransition_Rate()
	 * @model
	 * @generated
	 */
	String getRate();

	/**
	 * Sets the value of the '{@link org.phasemark.model.Transition#getRate <em>Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rate</em>' attribute.
	 * @see #getRate()
	 * @generated
	 */
	void setRate(String value);

} // Transition
