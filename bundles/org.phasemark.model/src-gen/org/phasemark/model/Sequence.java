/**
 */
package org.phasemark.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sequence</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Stages that run one after another: once, several times or for ever.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasemark.model.Sequence#getStages <em>Stages</em>}</li>
 *   <li>{@link org.phasemark.model.Sequence#getCount <em>Count</em>}</li>
 *   <li>{@link org.phasemark.model.Sequence#isForever <em>Forever</em>}</li>
 * </ul>
 *
 * @see org.phasemark.model.MarkovPackage#getSequence()
 * @model interface="true" abstract="true"
 * @generated
 */
public interface Sequence extends EObject {
	/**
	 * Returns the value of the '<em><b>Stages</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasemark.model.Stage}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The stages, in the order in which they run.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stages</em>' containment reference list.
	 * @see org.phasemark.model.MarkovPackage#getSequence_Stages()
	 * @model containment="true"
	 * @generated
	 */
	EList<Stage> getStages();

	/**
	 * Returns the value of the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How many times the stages run. Empty: once.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Count</em>' attribute.
	 * @see #setCount(String)
	 * @see org.phasemark.model.MarkovPackage#getSequence_Count()
	 * @model
	 * @generated
	 */
	String getCount();

	/**
	 * Sets the value of the '{@link org.phasemark.model.Sequence#getCount <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Count</em>' attribute.
	 * @see #getCount()
	 * @generated
	 */
	void setCount(String value);

	/**
	 * Returns the value of the '<em><b>Forever</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the stages repeat without end.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Forever</em>' attribute.
	 * @see #setForever(boolean)
	 * @see org.phasemark.model.MarkovPackage#getSequence_Forever()
	 * @model
	 * @generated
	 */
	boolean isForever();

	/**
	 * Sets the value of the '{@link org.phasemark.model.Sequence#isForever <em>Forever</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Forever</em>' attribute.
	 * @see #isForever()
	 * @generated
	 */
	void setForever(boolean value);

} // Sequence
