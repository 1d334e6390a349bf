/**
 */
package org.phasemark.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.phasemark.model.MarkovPackage;
import org.phasemark.model.Requirement;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Requirement</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public abstract class RequirementImpl extends NamedElementImpl implements Requirement {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RequirementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MarkovPackage.Literals.REQUIREMENT;
	}

} //RequirementImpl
