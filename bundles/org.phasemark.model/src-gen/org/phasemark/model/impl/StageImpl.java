/**
 */
package org.phasemark.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.phasemark.model.MarkovPackage;
import org.phasemark.model.Stage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Stage</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public abstract class StageImpl extends NamedElementImpl implements Stage {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StageImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MarkovPackage.Literals.STAGE;
	}

} //StageImpl
