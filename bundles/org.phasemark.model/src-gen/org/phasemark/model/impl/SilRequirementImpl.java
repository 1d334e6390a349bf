/**
 */
package org.phasemark.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.phasemark.model.DemandMode;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.SilRequirement;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Sil Requirement</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasemark.model.impl.SilRequirementImpl#getSystem <em>System</em>}</li>
 *   <li>{@link org.phasemark.model.impl.SilRequirementImpl#getSil <em>Sil</em>}</li>
 *   <li>{@link org.phasemark.model.impl.SilRequirementImpl#getDemand <em>Demand</em>}</li>
 *   <li>{@link org.phasemark.model.impl.SilRequirementImpl#getMissionTime <em>Mission Time</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SilRequirementImpl extends RequirementImpl implements SilRequirement {
	/**
	 * The default value of the '{@link #getSystem() <em>System</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSystem()
	 * @generated
	 * @ordered
	 */
	protected static final String SYSTEM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSystem() <em>System</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSystem()
	 * @generated
	 * @ordered
	 */
	protected String system = SYSTEM_EDEFAULT;

	/**
	 * The default value of the '{@link #getSil() <em>Sil</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSil()
	 * @generated
	 * @ordered
	 */
	protected static final int SIL_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getSil() <em>Sil</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSil()
	 * @generated
	 * @ordered
	 */
	protected int sil = SIL_EDEFAULT;

	/**
	 * The default value of the '{@link #getDemand() <em>Demand</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDemand()
	 * @generated
	 * @ordered
	 */
	protected static final DemandMode DEMAND_EDEFAULT = DemandMode.CONTINUOUS;

	/**
	 * The cached value of the '{@link #getDemand() <em>Demand</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDemand()
	 * @generated
	 * @ordered
	 */
	protected DemandMode demand = DEMAND_EDEFAULT;

	/**
	 * The default value of the '{@link #getMissionTime() <em>Mission Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMissionTime()
	 * @generated
	 * @ordered
	 */
	protected static final String MISSION_TIME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMissionTime() <em>Mission Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMissionTime()
	 * @generated
	 * @ordered
	 */
	protected String missionTime = MISSION_TIME_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SilRequirementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MarkovPackage.Literals.SIL_REQUIREMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSystem() {
		return system;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSystem(String newSystem) {
		String oldSystem = system;
		system = newSystem;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MarkovPackage.SIL_REQUIREMENT__SYSTEM, oldSystem, system));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getSil() {
		return sil;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSil(int newSil) {
		int oldSil = sil;
		sil = newSil;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MarkovPackage.SIL_REQUIREMENT__SIL, oldSil, sil));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DemandMode getDemand() {
		return demand;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDemand(DemandMode newDemand) {
		DemandMode oldDemand = demand;
		demand = newDemand == null ? DEMAND_EDEFAULT : newDemand;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MarkovPackage.SIL_REQUIREMENT__DEMAND, oldDemand, demand));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMissionTime() {
		return missionTime;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMissionTime(String newMissionTime) {
		String oldMissionTime = missionTime;
		missionTime = newMissionTime;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MarkovPackage.SIL_REQUIREMENT__MISSION_TIME, oldMissionTime, missionTime));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MarkovPackage.SIL_REQUIREMENT__SYSTEM:
				return getSystem();
			case MarkovPackage.SIL_REQUIREMENT__SIL:
				return getSil();
			case MarkovPackage.SIL_REQUIREMENT__DEMAND:
				return getDemand();
			case MarkovPackage.SIL_REQUIREMENT__MISSION_TIME:
				return getMissionTime();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case MarkovPackage.SIL_REQUIREMENT__SYSTEM:
				setSystem((String)newValue);
				return;
			case MarkovPackage.SIL_REQUIREMENT__SIL:
				setSil((Integer)newValue);
				return;
			case MarkovPackage.SIL_REQUIREMENT__DEMAND:
				setDemand((DemandMode)newValue);
				return;
			case MarkovPackage.SIL_REQUIREMENT__MISSION_TIME:
				setMissionTime((String)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case MarkovPackage.SIL_REQUIREMENT__SYSTEM:
				setSystem(SYSTEM_EDEFAULT);
				return;
			case MarkovPackage.SIL_REQUIREMENT__SIL:
				setSil(SIL_EDEFAULT);
				return;
			case MarkovPackage.SIL_REQUIREMENT__DEMAND:
				setDemand(DEMAND_EDEFAULT);
				return;
			case MarkovPackage.SIL_REQUIREMENT__MISSION_TIME:
				setMissionTime(MISSION_TIME_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case MarkovPackage.SIL_REQUIREMENT__SYSTEM:
				return SYSTEM_EDEFAULT == null ? system != null : !SYSTEM_EDEFAULT.equals(system);
			case MarkovPackage.SIL_REQUIREMENT__SIL:
				return sil != SIL_EDEFAULT;
			case MarkovPackage.SIL_REQUIREMENT__DEMAND:
				return demand != DEMAND_EDEFAULT;
			case MarkovPackage.SIL_REQUIREMENT__MISSION_TIME:
				return MISSION_TIME_EDEFAULT == null ? missionTime != null : !MISSION_TIME_EDEFAULT.equals(missionTime);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (system: ");
		result.append(system);
		result.append(", sil: ");
		result.append(sil);
		result.append(", demand: ");
		result.append(demand);
		result.append(", missionTime: ");
		result.append(missionTime);
		result.append(')');
		return result.toString();
	}

} //SilRequirementImpl
