/**
 */
package org.phasemark.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>State</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A state of a chain.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasemark.model.State#getKind <em>Kind</em>}</li>
 *   <li>{@link org.phasemark.model.State#getInitial <em>Initial</em>}</li>
 *   <li>{@link org.phasemark.model.State#getLabels <em>Labels</em>}</li>
 *   <li>{@link org.phasemark.model.State#getKindRules <em>Kind Rules</em>}</li>
 *   <li>{@link org.phasemark.model.State#isRetired <em>Retired</em>}</li>
 * </ul>
 *
 * @see org.phasemark.model.MarkovPackage#getState()
 * @model
 * @generated
 */
public interface State extends NamedElement {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.phasemark.model.StateKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the state means for availability and safety.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.phasemark.model.StateKind
	 * @see #setKind(StateKind)
	 * @see org.phasemark.model.MarkovPackage#getState_Kind()
	 * @model
	 * @generated
	 */
	StateKind getKind();

	/**
	 * Sets the value of the '{@link org.phasemark.model.State#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.phasemark.model.StateKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(StateKind value);

	/**
	 * Returns the value of the '<em><b>Initial</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The probability of starting here. Empty: 0. When no state of a chain has one, its first state is initial.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Initial</em>' attribute.
	 * @see #setInitial(String)
	 * @see org.phasemark.model.MarkovPackage#getState_Initial()
	 * @model
	 * @generated
	 */
	String getInitial();

	/**
	 * Sets the value of the '{@link org.phasemark.model.State#getInitial <em>Initial</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Initial</em>' attribute.
	 * @see #getInitial()
	 * @generated
	 */
	void setInitial(String value);

	/**
	 * Returns the value of the '<em><b>Labels</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Names of the sets of states to which this one belongs.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Labels</em>' attribute list.
	 * @see org.phasemark.model.MarkovPackage#getState_Labels()
	 * @model
	 * @generated
	 */
	EList<String> getLabels();

	/**
	 * Returns the value of the '<em><b>Kind Rules</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasemark.model.KindRule}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In a fragment, the first rule that holds replaces the kind.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Kind Rules</em>' containment reference list.
	 * @see org.phasemark.model.MarkovPackage#getState_KindRules()
	 * @model containment="true"
	 * @generated
	 */
	EList<KindRule> getKindRules();

	/**
	 * Returns the value of the '<em><b>Retired</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the system is really taken out of use for good in this safe state. The time spent there then counts in its favour.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Retired</em>' attribute.
	 * @see #setRetired(boolean)
	 * @see org.phasemark.model.MarkovPackage#getState_Retired()
	 * @model
	 * @generated
	 */
	boolean isRetired();

	/**
	 * Sets the value of the '{@link org.phasemark.model.State#isRetired <em>Retired</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Retired</em>' attribute.
	 * @see #isRetired()
	 * @generated
	 */
	void setRetired(boolean value);

} // State
