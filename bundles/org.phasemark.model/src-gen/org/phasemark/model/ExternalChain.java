/**
 */
package org.phasemark.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>External Chain</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A chain kept in a file of another format. Each entry of its lists is a state or a label; !label is the complement.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasemark.model.ExternalChain#getLocation <em>Location</em>}</li>
 *   <li>{@link org.phasemark.model.ExternalChain#getFormat <em>Format</em>}</li>
 *   <li>{@link org.phasemark.model.ExternalChain#getInitial <em>Initial</em>}</li>
 *   <li>{@link org.phasemark.model.ExternalChain#getSafe <em>Safe</em>}</li>
 *   <li>{@link org.phasemark.model.ExternalChain#getDangerous <em>Dangerous</em>}</li>
 *   <li>{@link org.phasemark.model.ExternalChain#getHazard <em>Hazard</em>}</li>
 *   <li>{@link org.phasemark.model.ExternalChain#getRetired <em>Retired</em>}</li>
 * </ul>
 *
 * @see org.phasemark.model.MarkovPackage#getExternalChain()
 * @model
 * @generated
 */
public interface ExternalChain extends Element {
	/**
	 * Returns the value of the '<em><b>Location</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The path of the file, relative to this one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Location</em>' attribute.
	 * @see #setLocation(String)
	 * @see org.phasemark.model.MarkovPackage#getExternalChain_Location()
	 * @model
	 * @generated
	 */
	String getLocation();

	/**
	 * Sets the value of the '{@link org.phasemark.model.ExternalChain#getLocation <em>Location</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Location</em>' attribute.
	 * @see #getLocation()
	 * @generated
	 */
	void setLocation(String value);

	/**
	 * Returns the value of the '<em><b>Format</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The format of the file. Empty: detected.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Format</em>' attribute.
	 * @see #setFormat(String)
	 * @see org.phasemark.model.MarkovPackage#getExternalChain_Format()
	 * @model
	 * @generated
	 */
	String getFormat();

	/**
	 * Sets the value of the '{@link org.phasemark.model.ExternalChain#getFormat <em>Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Format</em>' attribute.
	 * @see #getFormat()
	 * @generated
	 */
	void setFormat(String value);

	/**
	 * Returns the value of the '<em><b>Initial</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The states or labels in which the chain starts.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Initial</em>' attribute list.
	 * @see org.phasemark.model.MarkovPackage#getExternalChain_Initial()
	 * @model
	 * @generated
	 */
	EList<String> getInitial();

	/**
	 * Returns the value of the '<em><b>Safe</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The states or labels of kind safe.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Safe</em>' attribute list.
	 * @see org.phasemark.model.MarkovPackage#getExternalChain_Safe()
	 * @model
	 * @generated
	 */
	EList<String> getSafe();

	/**
	 * Returns the value of the '<em><b>Dangerous</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The states or labels of kind dangerous.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Dangerous</em>' attribute list.
	 * @see org.phasemark.model.MarkovPackage#getExternalChain_Dangerous()
	 * @model
	 * @generated
	 */
	EList<String> getDangerous();

	/**
	 * Returns the value of the '<em><b>Hazard</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The states or labels of kind hazard.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Hazard</em>' attribute list.
	 * @see org.phasemark.model.MarkovPackage#getExternalChain_Hazard()
	 * @model
	 * @generated
	 */
	EList<String> getHazard();

	/**
	 * Returns the value of the '<em><b>Retired</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The safe states or labels in which the system is really taken out of use for good.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Retired</em>' attribute list.
	 * @see org.phasemark.model.MarkovPackage#getExternalChain_Retired()
	 * @model
	 * @generated
	 */
	EList<String> getRetired();

} // ExternalChain
