/**
 */
package org.phasemark.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.phasemark.model.MarkovPackage;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.Sequence;
import org.phasemark.model.Stage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Phased System</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasemark.model.impl.PhasedSystemImpl#getStages <em>Stages</em>}</li>
 *   <li>{@link org.phasemark.model.impl.PhasedSystemImpl#getCount <em>Count</em>}</li>
 *   <li>{@link org.phasemark.model.impl.PhasedSystemImpl#isForever <em>Forever</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PhasedSystemImpl extends MarkovSystemImpl implements PhasedSystem {
	/**
	 * The cached value of the '{@link #getStages() <em>Stages</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStages()
	 * @generated
	 * @ordered
	 */
	protected EList<Stage> stages;

	/**
	 * The default value of the '{@link #getCount() <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCount()
	 * @generated
	 * @ordered
	 */
	protected static final String COUNT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCount() <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCount()
	 * @generated
	 * @ordered
	 */
	protected String count = COUNT_EDEFAULT;

	/**
	 * The default value of the '{@link #isForever() <em>Forever</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isForever()
	 * @generated
	 * @ordered
	 */
	protected static final boolean FOREVER_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isForever() <em>Forever</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isForever()
	 * @generated
	 * @ordered
	 */
	protected boolean forever = FOREVER_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PhasedSystemImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MarkovPackage.Literals.PHASED_SYSTEM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Stage> getStages() {
		if (stages == null) {
			stages = new EObjectContainmentEList<Stage>(Stage.class, this, MarkovPackage.PHASED_SYSTEM__STAGES);
		}
		return stages;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCount() {
		return count;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCount(String newCount) {
		String oldCount = count;
		count = newCount;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MarkovPackage.PHASED_SYSTEM__COUNT, oldCount, count));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isForever() {
		return forever;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setForever(boolean newForever) {
		boolean oldForever = forever;
		forever = newForever;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MarkovPackage.PHASED_SYSTEM__FOREVER, oldForever, forever));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case MarkovPackage.PHASED_SYSTEM__STAGES:
				return ((InternalEList<?>)getStages()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MarkovPackage.PHASED_SYSTEM__STAGES:
				return getStages();
			case MarkovPackage.PHASED_SYSTEM__COUNT:
				return getCount();
			case MarkovPackage.PHASED_SYSTEM__FOREVER:
				return isForever();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case MarkovPackage.PHASED_SYSTEM__STAGES:
				getStages().clear();
				getStages().addAll((Collection<? extends Stage>)newValue);
				return;
			case MarkovPackage.PHASED_SYSTEM__COUNT:
				setCount((String)newValue);
				return;
			case MarkovPackage.PHASED_SYSTEM__FOREVER:
				setForever((Boolean)newValue);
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
			case MarkovPackage.PHASED_SYSTEM__STAGES:
				getStages().clear();
				return;
			case MarkovPackage.PHASED_SYSTEM__COUNT:
				setCount(COUNT_EDEFAULT);
				return;
			case MarkovPackage.PHASED_SYSTEM__FOREVER:
				setForever(FOREVER_EDEFAULT);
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
			case MarkovPackage.PHASED_SYSTEM__STAGES:
				return stages != null && !stages.isEmpty();
			case MarkovPackage.PHASED_SYSTEM__COUNT:
				return COUNT_EDEFAULT == null ? count != null : !COUNT_EDEFAULT.equals(count);
			case MarkovPackage.PHASED_SYSTEM__FOREVER:
				return forever != FOREVER_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eBaseStructuralFeatureID(int derivedFeatureID, Class<?> baseClass) {
		if (baseClass == Sequence.class) {
			switch (derivedFeatureID) {
				case MarkovPackage.PHASED_SYSTEM__STAGES: return MarkovPackage.SEQUENCE__STAGES;
				case MarkovPackage.PHASED_SYSTEM__COUNT: return MarkovPackage.SEQUENCE__COUNT;
				case MarkovPackage.PHASED_SYSTEM__FOREVER: return MarkovPackage.SEQUENCE__FOREVER;
				default: return -1;
			}
		}
		return super.eBaseStructuralFeatureID(derivedFeatureID, baseClass);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eDerivedStructuralFeatureID(int baseFeatureID, Class<?> baseClass) {
		if (baseClass == Sequence.class) {
			switch (baseFeatureID) {
				case MarkovPackage.SEQUENCE__STAGES: return MarkovPackage.PHASED_SYSTEM__STAGES;
				case MarkovPackage.SEQUENCE__COUNT: return MarkovPackage.PHASED_SYSTEM__COUNT;
				case MarkovPackage.SEQUENCE__FOREVER: return MarkovPackage.PHASED_SYSTEM__FOREVER;
				default: return -1;
			}
		}
		return super.eDerivedStructuralFeatureID(baseFeatureID, baseClass);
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
		result.append(" (count: ");
		result.append(count);
		result.append(", forever: ");
		result.append(forever);
		result.append(')');
		return result.toString();
	}

} //PhasedSystemImpl
