/**
 */
package org.phasemark.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Matrix Entry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A move at the end of a phase, from a state of its chain to a state of the next phase's chain.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasemark.model.MatrixEntry#getProbability <em>Probability</em>}</li>
 * </ul>
 *
 * @see org.phasemark.model.MarkovPackage#getMatrixEntry()
 * @model
 * @generated
 */
public interface MatrixEntry extends Move {
	/**
	 * Returns the value of the '<em><b>Probability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The probability of the move, given the source. Empty: 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Probability</em>' attribute.
	 * @see #setProbability(String)
	 * @see org.phasemark.model.MarkovPackage#getMatrixEntry_Probability()
	 * @model
	 * @generated
	 */
	String getProbability();

	/**
	 * Sets the value of the '{@link org.phasemark.model.MatrixEntry#getProbability <em>Probability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Probability</em>' attribute.
	 * @see #getProbability()
	 * @generated
	 */
	void setProbability(String value);

} // MatrixEntry
