/**
 */
package org.phasemark.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Kind Rule</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Gives a state another kind in some fragments.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasemark.model.KindRule#getCondition <em>Condition</em>}</li>
 *   <li>{@link org.phasemark.model.KindRule#getKind <em>Kind</em>}</li>
 * </ul>
 *
 * @see org.phasemark.model.MarkovPackage#getKindRule()
 * @model
 * @generated
 */
public interface KindRule extends Element {
	/**
	 * Returns the value of the '<em><b>Condition</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A condition on the counters.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Condition</em>' attribute.
	 * @see #setCondition(String)
	 * @see org.phasemark.model.MarkovPackage#getKindRule_Condition()
	 * @model
	 * @generated
	 */
	String getCondition();

	/**
	 * Sets the value of the '{@link org.phasemark.model.KindRule#getCondition <em>Condition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Condition</em>' attribute.
	 * @see #getCondition()
	 * @generated
	 */
	void setCondition(String value);

	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.phasemark.model.StateKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The kind of the state where the condition holds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.phasemark.model.StateKind
	 * @see #setKind(StateKind)
	 * @see org.phasemark.model.MarkovPackage#getKindRule_Kind()
	 * @model
	 * @generated
	 */
	StateKind getKind();

	/**
	 * Sets the value of the '{@link org.phasemark.model.KindRule#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.phasemark.model.StateKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(StateKind value);

} // KindRule
