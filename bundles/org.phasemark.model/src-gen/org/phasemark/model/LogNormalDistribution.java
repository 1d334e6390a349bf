/**
 */
package org.phasemark.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Log Normal Distribution</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A log-normal distribution, given by median and error factor.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasemark.model.LogNormalDistribution#getMedian <em>Median</em>}</li>
 *   <li>{@link org.phasemark.model.LogNormalDistribution#getErrorFactor <em>Error Factor</em>}</li>
 * </ul>
 *
 * @see org.phasemark.model.MarkovPackage#getLogNormalDistribution()
 * @model
 * @generated
 */
public interface LogNormalDistribution extends Distribution {
	/**
	 * Returns the value of the '<em><b>Median</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The median. Empty: the value of the parameter.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Median</em>' attribute.
	 * @see #setMedian(String)
	 * @see org.phasemark.model.MarkovPackage#getLogNormalDistribution_Median()
	 * @model
	 * @generated
	 */
	String getMedian();

	/**
	 * Sets the value of the '{@link org.phasemark.model.LogNormalDistribution#getMedian <em>Median</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Median</em>' attribute.
	 * @see #getMedian()
	 * @generated
	 */
	void setMedian(String value);

	/**
	 * Returns the value of the '<em><b>Error Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The 95th percentile divided by the median.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Error Factor</em>' attribute.
	 * @see #setErrorFactor(String)
	 * @see org.phasemark.model.MarkovPackage#getLogNormalDistribution_ErrorFactor()
	 * @model
	 * @generated
	 */
	String getErrorFactor();

	/**
	 * Sets the value of the '{@link org.phasemark.model.LogNormalDistribution#getErrorFactor <em>Error Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Error Factor</em>' attribute.
	 * @see #getErrorFactor()
	 * @generated
	 */
	void setErrorFactor(String value);

} // LogNormalDistribution
