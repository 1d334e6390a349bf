/**
 */
package org.phasemark.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.phasemark.model.MarkovPackage;
import org.phasemark.model.MarkovSystem;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>System</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public abstract class MarkovSystemImpl extends NamedElementImpl implements MarkovSystem {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MarkovSystemImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MarkovPackage.Literals.MARKOV_SYSTEM;
	}

} //MarkovSystemImpl
