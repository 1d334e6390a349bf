/**
 */
package org.phasemark.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Phase</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A span of time under one chain. At its end come the observation, then the rules, then the matrix.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasemark.model.Phase#getChain <em>Chain</em>}</li>
 *   <li>{@link org.phasemark.model.Phase#getDuration <em>Duration</em>}</li>
 *   <li>{@link org.phasemark.model.Phase#getOverrides <em>Overrides</em>}</li>
 *   <li>{@link org.phasemark.model.Phase#getObservation <em>Observation</em>}</li>
 *   <li>{@link org.phasemark.model.Phase#getRules <em>Rules</em>}</li>
 *   <li>{@link org.phasemark.model.Phase#getMatrix <em>Matrix</em>}</li>
 * </ul>
 *
 * @see org.phasemark.model.MarkovPackage#getPhase()
 * @model
 * @generated
 */
public interface Phase extends Stage {
	/**
	 * Returns the value of the '<em><b>Chain</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The chain that runs during the phase.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Chain</em>' reference.
	 * @see #setChain(Chain)
	 * @see org.phasemark.model.MarkovPackage#getPhase_Chain()
	 * @model
	 * @generated
	 */
	Chain getChain();

	/**
	 * Sets the value of the '{@link org.phasemark.model.Phase#getChain <em>Chain</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Chain</em>' reference.
	 * @see #getChain()
	 * @generated
	 */
	void setChain(Chain value);

	/**
	 * Returns the value of the '<em><b>Duration</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The length of the phase.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Duration</em>' attribute.
	 * @see #setDuration(String)
	 * @see org.phasemark.model.MarkovPackage#getPhase_Duration()
	 * @model
	 * @generated
	 */
	String getDuration();

	/**
	 * Sets the value of the '{@link org.phasemark.model.Phase#getDuration <em>Duration</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Duration</em>' attribute.
	 * @see #getDuration()
	 * @generated
	 */
	void setDuration(String value);

	/**
	 * Returns the value of the '<em><b>Overrides</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasemark.model.ParameterOverride}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Parameter values that hold during the phase.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Overrides</em>' containment reference list.
	 * @see org.phasemark.model.MarkovPackage#getPhase_Overrides()
	 * @model containment="true"
	 * @generated
	 */
	EList<ParameterOverride> getOverrides();

	/**
	 * Returns the value of the '<em><b>Observation</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The event that is observed at the end of the phase.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Observation</em>' containment reference.
	 * @see #setObservation(Observation)
	 * @see org.phasemark.model.MarkovPackage#getPhase_Observation()
	 * @model containment="true"
	 * @generated
	 */
	Observation getObservation();

	/**
	 * Sets the value of the '{@link org.phasemark.model.Phase#getObservation <em>Observation</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Observation</em>' containment reference.
	 * @see #getObservation()
	 * @generated
	 */
	void setObservation(Observation value);

	/**
	 * Returns the value of the '<em><b>Rules</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasemark.model.BoundaryRule}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The changes of parameters at the end of the phase.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rules</em>' containment reference list.
	 * @see org.phasemark.model.MarkovPackage#getPhase_Rules()
	 * @model containment="true"
	 * @generated
	 */
	EList<BoundaryRule> getRules();

	/**
	 * Returns the value of the '<em><b>Matrix</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Maps the end of this phase to the start of the next. Absent: each state goes to the state of the same name.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Matrix</em>' containment reference.
	 * @see #setMatrix(ConnectionMatrix)
	 * @see org.phasemark.model.MarkovPackage#getPhase_Matrix()
	 * @model containment="true"
	 * @generated
	 */
	ConnectionMatrix getMatrix();

	/**
	 * Sets the value of the '{@link org.phasemark.model.Phase#getMatrix <em>Matrix</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Matrix</em>' containment reference.
	 * @see #getMatrix()
	 * @generated
	 */
	void setMatrix(ConnectionMatrix value);

} // Phase
