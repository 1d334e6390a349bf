/**
 */
package org.phasemark.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.phasemark.model.LogNormalDistribution;
import org.phasemark.model.MarkovPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Log Normal Distribution</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasemark.model.impl.LogNormalDistributionImpl#getMedian <em>Median</em>}</li>
 *   <li>{@link org.phasemark.model.impl.LogNormalDistributionImpl#getErrorFactor <em>Error Factor</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LogNormalDistributionImpl extends DistributionImpl implements LogNormalDistribution {
	/**
	 * The default value of the '{@link #getMedian() <em>Median</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMedian()
	 * @generated
	 * @ordered
	 */
	protected static final String MEDIAN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMedian() <em>Median</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMedian()
	 * @generated
	 * @ordered
	 */
	protected String median = MEDIAN_EDEFAULT;

	/**
	 * The default value of the '{@link #getErrorFactor() <em>Error Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getErrorFactor()
	 * @generated
	 * @ordered
	 */
	protected static final String ERROR_FACTOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getErrorFactor() <em>Error Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getErrorFactor()
	 * @generated
	 * @ordered
	 */
	protected String errorFactor = ERROR_FACTOR_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LogNormalDistributionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MarkovPackage.Literals.LOG_NORMAL_DISTRIBUTION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMedian() {
		return median;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMedian(String newMedian) {
		String oldMedian = median;
		median = newMedian;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MarkovPackage.LOG_NORMAL_DISTRIBUTION__MEDIAN, oldMedian, median));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getErrorFactor() {
		return errorFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setErrorFactor(String newErrorFactor) {
		String oldErrorFactor = errorFactor;
		errorFactor = newErrorFactor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MarkovPackage.LOG_NORMAL_DISTRIBUTION__ERROR_FACTOR, oldErrorFactor, errorFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MarkovPackage.LOG_NORMAL_DISTRIBUTION__MEDIAN:
				return getMedian();
			case MarkovPackage.LOG_NORMAL_DISTRIBUTION__ERROR_FACTOR:
				return getErrorFactor();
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
			case MarkovPackage.LOG_NORMAL_DISTRIBUTION__MEDIAN:
				setMedian((String)newValue);
				return;
			case MarkovPackage.LOG_NORMAL_DISTRIBUTION__ERROR_FACTOR:
				setErrorFactor((String)newValue);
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
			case MarkovPackage.LOG_NORMAL_DISTRIBUTION__MEDIAN:
				setMedian(MEDIAN_EDEFAULT);
				return;
			case MarkovPackage.LOG_NORMAL_DISTRIBUTION__ERROR_FACTOR:
				setErrorFactor(ERROR_FACTOR_EDEFAULT);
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
			case MarkovPackage.LOG_NORMAL_DISTRIBUTION__MEDIAN:
				return MEDIAN_EDEFAULT == null ? median != null : !MEDIAN_EDEFAULT.equals(median);
			case MarkovPackage.LOG_NORMAL_DISTRIBUTION__ERROR_FACTOR:
				return ERROR_FACTOR_EDEFAULT == null ? errorFactor != null : !ERROR_FACTOR_EDEFAULT.equals(errorFactor);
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
		result.append(" (median: ");
		result.append(median);
		result.append(", errorFactor: ");
		result.append(errorFactor);
		result.append(')');
		return result.toString();
	}

} //LogNormalDistributionImpl
