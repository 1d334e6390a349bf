/**
 */
package org.phasemark.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sil Requirement</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Requires a system to meet the random-failure target of a safety integrity level.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasemark.model.SilRequirement#getSystem <em>System</em>}</li>
 *   <li>{@link org.phasemark.model.SilRequirement#getSil <em>Sil</em>}</li>
 *   <li>{@link org.phasemark.model.SilRequirement#getDemand <em>Demand</em>}</li>
 *   <li>{@link org.phasemark.model.SilRequirement#getMissionTime <em>Mission Time</em>}</li>
 * </ul>
 *
 * @see org.phasemark.model.MarkovPackage#getSilRequirement()
 * @model
 * @generated
 */
public interface SilRequirement extends Requirement {
	/**
	 * Returns the value of the '<em><b>System</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * An expression that names a system, perhaps narrowed to a state or label, such as S.X.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>System</em>' attribute.
	 * @see #setSystem(String)
	 * @see org.phasemark.model.MarkovPackage#getSilRequirement_System()
	 * @model
	 * @generated
	 */
	String getSystem();

	/**
	 * Sets the value of the '{@link org.phasemark.model.SilRequirement#getSystem <em>System</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>System</em>' attribute.
	 * @see #getSystem()
	 * @generated
	 */
	void setSystem(String value);

	/**
	 * Returns the value of the '<em><b>Sil</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The safety integrity level, 1 to 4. 0: not chosen.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sil</em>' attribute.
	 * @see #setSil(int)
	 * @see org.phasemark.model.MarkovPackage#getSilRequirement_Sil()
	 * @model
	 * @generated
	 */
	int getSil();

	/**
	 * Sets the value of the '{@link org.phasemark.model.SilRequirement#getSil <em>Sil</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sil</em>' attribute.
	 * @see #getSil()
	 * @generated
	 */
	void setSil(int value);

	/**
	 * Returns the value of the '<em><b>Demand</b></em>' attribute.
	 * The literals are from the enumeration {@link org.phasemark.model.DemandMode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The demand mode, which selects the measure that is judged.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Demand</em>' attribute.
	 * @see org.phasemark.model.DemandMode
	 * @see #setDemand(DemandMode)
	 * @see org.phasemark.model.MarkovPackage#getSilRequirement_Demand()
	 * @model
	 * @generated
	 */
	DemandMode getDemand();

	/**
	 * Sets the value of the '{@link org.phasemark.model.SilRequirement#getDemand <em>Demand</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Demand</em>' attribute.
	 * @see org.phasemark.model.DemandMode
	 * @see #getDemand()
	 * @generated
	 */
	void setDemand(DemandMode value);

	/**
	 * Returns the value of the '<em><b>Mission Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The time over which the system is judged. Empty: all time.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mission Time</em>' attribute.
	 * @see #setMissionTime(String)
	 * @see org.phasemark.model.MarkovPackage#getSilRequirement_MissionTime()
	 * @model
	 * @generated
	 */
	String getMissionTime();

	/**
	 * Sets the value of the '{@link org.phasemark.model.SilRequirement#getMissionTime <em>Mission Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mission Time</em>' attribute.
	 * @see #getMissionTime()
	 * @generated
	 */
	void setMissionTime(String value);

} // SilRequirement
