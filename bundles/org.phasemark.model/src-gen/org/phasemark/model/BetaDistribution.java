/**
 */
package org.phasemark.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Beta Distribution</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A beta distribution on [0, 1], whose mean is alpha / (alpha + beta).
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasemark.model.BetaDistribution#getAlpha <em>Alpha</em>}</li>
 *   <li>{@link org.phasemark.model.BetaDistribution#getBeta <em>Beta</em>}</li>
 * </ul>
 *
 * @see org.phasemark.model.MarkovPackage#getBetaDistribution()
 * @model
 * @generated
 */
public interface BetaDistribution extends Distribution {
	/**
	 * Returns the value of the '<em><b>Alpha</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The first shape, above 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Alpha</em>' attribute.
	 * @see #setAlpha(String)
	 * @see org.phasemark.model.MarkovPackage#getBetaDistribution_Alpha()
	 * @model
	 * @generated
	 */
	String getAlpha();

	/**
	 * Sets the value of the '{@link org.phasemark.model.BetaDistribution#getAlpha <em>Alpha</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Alpha</em>' attribute.
	 * @see #getAlpha()
	 * @generated
	 */
	void setAlpha(String value);

	/**
	 * Returns the value of the '<em><b>Beta</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The second shape, above 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Beta</em>' attribute.
	 * @see #setBeta(String)
	 * @see org.phasemark.model.MarkovPackage#getBetaDistribution_Beta()
	 * @model
	 * @generated
	 */
	String getBeta();

	/**
	 * Sets the value of the '{@link org.phasemark.model.BetaDistribution#getBeta <em>Beta</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Beta</em>' attribute.
	 * @see #getBeta()
	 * @generated
	 */
	void setBeta(String value);

} // BetaDistribution
