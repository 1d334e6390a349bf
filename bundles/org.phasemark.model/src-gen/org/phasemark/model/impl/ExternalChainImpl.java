/**
 */
package org.phasemark.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EDataTypeUniqueEList;

import org.phasemark.model.ExternalChain;
import org.phasemark.model.MarkovPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>External Chain</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasemark.model.impl.ExternalChainImpl#getLocation <em>Location</em>}</li>
 *   <li>{@link org.phasemark.model.impl.ExternalChainImpl#getFormat <em>Format</em>}</li>
 *   <li>{@link org.phasemark.model.impl.ExternalChainImpl#getInitial <em>Initial</em>}</li>
 *   <li>{@link org.phasemark.model.impl.ExternalChainImpl#getSafe <em>Safe</em>}</li>
 *   <li>{@link org.phasemark.model.impl.ExternalChainImpl#getDangerous <em>Dangerous</em>}</li>
 *   <li>{@link org.phasemark.model.impl.ExternalChainImpl#getHazard <em>Hazard</em>}</li>
 *   <li>{@link org.phasemark.model.impl.ExternalChainImpl#getRetired <em>Retired</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ExternalChainImpl extends ElementImpl implements ExternalChain {
	/**
	 * The default value of the '{@link #getLocation() <em>Location</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLocation()
	 * @generated
	 * @ordered
	 */
	protected static final String LOCATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLocation() <em>Location</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLocation()
	 * @generated
	 * @ordered
	 */
	protected String location = LOCATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getFormat() <em>Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormat()
	 * @generated
	 * @ordered
	 */
	protected static final String FORMAT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFormat() <em>Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormat()
	 * @generated
	 * @ordered
	 */
	protected String format = FORMAT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getInitial() <em>Initial</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInitial()
	 * @generated
	 * @ordered
	 */
	protected EList<String> initial;

	/**
	 * The cached value of the '{@link #getSafe() <em>Safe</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSafe()
	 * @generated
	 * @ordered
	 */
	protected EList<String> safe;

	/**
	 * The cached value of the '{@link #getDangerous() <em>Dangerous</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDangerous()
	 * @generated
	 * @ordered
	 */
	protected EList<String> dangerous;

	/**
	 * The cached value of the '{@link #getHazard() <em>Hazard</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHazard()
	 * @generated
	 * @ordered
	 */
	protected EList<String> hazard;

	/**
	 * The cached value of the '{@link #getRetired() <em>Retired</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRetired()
	 * @generated
	 * @ordered
	 */
	protected EList<String> retired;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ExternalChainImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MarkovPackage.Literals.EXTERNAL_CHAIN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLocation() {
		return location;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLocation(String newLocation) {
		String oldLocation = location;
		location = newLocation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MarkovPackage.EXTERNAL_CHAIN__LOCATION, oldLocation, location));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFormat() {
		return format;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFormat(String newFormat) {
		String oldFormat = format;
		format = newFormat;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MarkovPackage.EXTERNAL_CHAIN__FORMAT, oldFormat, format));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getInitial() {
		if (initial == null) {
			initial = new EDataTypeUniqueEList<String>(String.class, this, MarkovPackage.EXTERNAL_CHAIN__INITIAL);
		}
		return initial;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getSafe() {
		if (safe == null) {
			safe = new EDataTypeUniqueEList<String>(String.class, this, MarkovPackage.EXTERNAL_CHAIN__SAFE);
		}
		return safe;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getDangerous() {
		if (dangerous == null) {
			dangerous = new EDataTypeUniqueEList<String>(String.class, this, MarkovPackage.EXTERNAL_CHAIN__DANGEROUS);
		}
		return dangerous;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getHazard() {
		if (hazard == null) {
			hazard = new EDataTypeUniqueEList<String>(String.class, this, MarkovPackage.EXTERNAL_CHAIN__HAZARD);
		}
		return hazard;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getRetired() {
		if (retired == null) {
			retired = new EDataTypeUniqueEList<String>(String.class, this, MarkovPackage.EXTERNAL_CHAIN__RETIRED);
		}
		return retired;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MarkovPackage.EXTERNAL_CHAIN__LOCATION:
				return getLocation();
			case MarkovPackage.EXTERNAL_CHAIN__FORMAT:
				return getFormat();
			case MarkovPackage.EXTERNAL_CHAIN__INITIAL:
				return getInitial();
			case MarkovPackage.EXTERNAL_CHAIN__SAFE:
				return getSafe();
			case MarkovPackage.EXTERNAL_CHAIN__DANGEROUS:
				return getDangerous();
			case MarkovPackage.EXTERNAL_CHAIN__HAZARD:
				return getHazard();
			case MarkovPackage.EXTERNAL_CHAIN__RETIRED:
				return getRetired();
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
			case MarkovPackage.EXTERNAL_CHAIN__LOCATION:
				setLocation((String)newValue);
				return;
			case MarkovPackage.EXTERNAL_CHAIN__FORMAT:
				setFormat((String)newValue);
				return;
			case MarkovPackage.EXTERNAL_CHAIN__INITIAL:
				getInitial().clear();
				getInitial().addAll((Collection<? extends String>)newValue);
				return;
			case MarkovPackage.EXTERNAL_CHAIN__SAFE:
				getSafe().clear();
				getSafe().addAll((Collection<? extends String>)newValue);
				return;
			case MarkovPackage.EXTERNAL_CHAIN__DANGEROUS:
				getDangerous().clear();
				getDangerous().addAll((Collection<? extends String>)newValue);
				return;
			case MarkovPackage.EXTERNAL_CHAIN__HAZARD:
				getHazard().clear();
				getHazard().addAll((Collection<? extends String>)newValue);
				return;
			case MarkovPackage.EXTERNAL_CHAIN__RETIRED:
				getRetired().clear();
				getRetired().addAll((Collection<? extends String>)newValue);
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
			case MarkovPackage.EXTERNAL_CHAIN__LOCATION:
				setLocation(LOCATION_EDEFAULT);
				return;
			case MarkovPackage.EXTERNAL_CHAIN__FORMAT:
				setFormat(FORMAT_EDEFAULT);
				return;
			case MarkovPackage.EXTERNAL_CHAIN__INITIAL:
				getInitial().clear();
				return;
			case MarkovPackage.EXTERNAL_CHAIN__SAFE:
				getSafe().clear();
				return;
			case MarkovPackage.EXTERNAL_CHAIN__DANGEROUS:
				getDangerous().clear();
				return;
			case MarkovPackage.EXTERNAL_CHAIN__HAZARD:
				getHazard().clear();
				return;
			case MarkovPackage.EXTERNAL_CHAIN__RETIRED:
				getRetired().clear();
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
			case MarkovPackage.EXTERNAL_CHAIN__LOCATION:
				return LOCATION_EDEFAULT == null ? location != null : !LOCATION_EDEFAULT.equals(location);
			case MarkovPackage.EXTERNAL_CHAIN__FORMAT:
				return FORMAT_EDEFAULT == null ? format != null : !FORMAT_EDEFAULT.equals(format);
			case MarkovPackage.EXTERNAL_CHAIN__INITIAL:
				return initial != null && !initial.isEmpty();
			case MarkovPackage.EXTERNAL_CHAIN__SAFE:
				return safe != null && !safe.isEmpty();
			case MarkovPackage.EXTERNAL_CHAIN__DANGEROUS:
				return dangerous != null && !dangerous.isEmpty();
			case MarkovPackage.EXTERNAL_CHAIN__HAZARD:
				return hazard != null && !hazard.isEmpty();
			case MarkovPackage.EXTERNAL_CHAIN__RETIRED:
				return retired != null && !retired.isEmpty();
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
		result.append(" (location: ");
		result.append(location);
		result.append(", format: ");
		result.append(format);
		result.append(", initial: ");
		result.append(initial);
		result.append(", safe: ");
		result.append(safe);
		result.append(", dangerous: ");
		result.append(dangerous);
		result.append(", hazard: ");
		result.append(hazard);
		result.append(", retired: ");
		result.append(retired);
		result.append(')');
		return result.toString();
	}

} //ExternalChainImpl
