/**
 */
package org.phasemark.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Chain</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A continuous-time Markov chain. With counters it is one fragment, from which the whole chain is unfolded.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasemark.model.Chain#getBase <em>Base</em>}</li>
 *   <li>{@link org.phasemark.model.Chain#getOverrides <em>Overrides</em>}</li>
 *   <li>{@link org.phasemark.model.Chain#getCounters <em>Counters</em>}</li>
 *   <li>{@link org.phasemark.model.Chain#getStates <em>States</em>}</li>
 *   <li>{@link org.phasemark.model.Chain#getTransitions <em>Transitions</em>}</li>
 *   <li>{@link org.phasemark.model.Chain#getExternal <em>External</em>}</li>
 * </ul>
 *
 * @see org.phasemark.model.MarkovPackage#getChain()
 * @model
 * @generated
 */
public interface Chain extends MarkovSystem {
	/**
	 * Returns the value of the '<em><b>Base</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The chain that this one extends. Its counters, states, transitions and overrides are inherited.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Base</em>' reference.
	 * @see #setBase(Chain)
	 * @see org.phasemark.model.MarkovPackage#getChain_Base()
	 * @model
	 * @generated
	 */
	Chain getBase();

	/**
	 * Sets the value of the '{@link org.phasemark.model.Chain#getBase <em>Base</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Base</em>' reference.
	 * @see #getBase()
	 * @generated
	 */
	void setBase(Chain value);

	/**
	 * Returns the value of the '<em><b>Overrides</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasemark.model.ParameterOverride}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Parameter values that hold inside this chain. They may read the counters.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Overrides</em>' containment reference list.
	 * @see org.phasemark.model.MarkovPackage#getChain_Overrides()
	 * @model containment="true"
	 * @generated
	 */
	EList<ParameterOverride> getOverrides();

	/**
	 * Returns the value of the '<em><b>Counters</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasemark.model.Counter}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The counters whose values tell one fragment from another.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Counters</em>' containment reference list.
	 * @see org.phasemark.model.MarkovPackage#getChain_Counters()
	 * @model containment="true"
	 * @generated
	 */
	EList<Counter> getCounters();

	/**
	 * Returns the value of the '<em><b>States</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasemark.model.State}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The states.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>States</em>' containment reference list.
	 * @see org.phasemark.model.MarkovPackage#getChain_States()
	 * @model containment="true"
	 * @generated
	 */
	EList<State> getStates();

	/**
	 * Returns the value of the '<em><b>Transitions</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasemark.model.Transition}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The transitions.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Transitions</em>' containment reference list.
	 * @see org.phasemark.model.MarkovPackage#getChain_Transitions()
	 * @model containment="true"
	 * @generated
	 */
	EList<Transition> getTransitions();

	/**
	 * Returns the value of the '<em><b>External</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The file that holds the states and transitions, for a chain too large to draw.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>External</em>' containment reference.
	 * @see #setExternal(ExternalChain)
	 * @see org.phasemark.model.MarkovPackage#getChain_External()
	 * @model containment="true"
	 * @generated
	 */
	ExternalChain getExternal();

	/**
	 * Sets the value of the '{@link org.phasemark.model.Chain#getExternal <em>External</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>External</em>' containment reference.
	 * @see #getExternal()
	 * @generated
	 */
	void setExternal(ExternalChain value);

} // Chain
