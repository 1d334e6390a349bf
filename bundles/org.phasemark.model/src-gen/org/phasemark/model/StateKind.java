/**
 */
package org.phasemark.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>State Kind</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * What a state means for availability and safety.
 * <!-- end-model-doc -->
 * @see org.phasemark.model.MarkovPackage#getStateKind()
 * @model
 * @generated
 */
public enum StateKind implements Enumerator {
	/**
	 * The '<em><b>Operational</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The system works.
	 * <!-- end-model-doc -->
	 * @see #OPERATIONAL_VALUE
	 * @generated
	 * @ordered
	 */
	OPERATIONAL(0, "operational", "operational"),

	/**
	 * The '<em><b>Safe</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The system is down and safety is kept.
	 * <!-- end-model-doc -->
	 * @see #SAFE_VALUE
	 * @generated
	 * @ordered
	 */
	SAFE(1, "safe", "safe"),

	/**
	 * The '<em><b>Dangerous</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The system is down and safety is lost; it may be repaired.
	 * <!-- end-model-doc -->
	 * @see #DANGEROUS_VALUE
	 * @generated
	 * @ordered
	 */
	DANGEROUS(2, "dangerous", "dangerous"),

	/**
	 * The '<em><b>Hazard</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Safety is lost for good: the state is absorbing.
	 * <!-- end-model-doc -->
	 * @see #HAZARD_VALUE
	 * @generated
	 * @ordered
	 */
	HAZARD(3, "hazard", "hazard");

	/**
	 * The '<em><b>Operational</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The system works.
	 * <!-- end-model-doc -->
	 * @see #OPERATIONAL
	 * @model name="operational"
	 * @generated
	 * @ordered
	 */
	public static final int OPERATIONAL_VALUE = 0;

	/**
	 * The '<em><b>Safe</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The system is down and safety is kept.
	 * <!-- end-model-doc -->
	 * @see #SAFE
	 * @model name="safe"
	 * @generated
	 * @ordered
	 */
	public static final int SAFE_VALUE = 1;

	/**
	 * The '<em><b>Dangerous</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The system is down and safety is lost; it may be repaired.
	 * <!-- end-model-doc -->
	 * @see #DANGEROUS
	 * @model name="dangerous"
	 * @generated
	 * @ordered
	 */
	public static final int DANGEROUS_VALUE = 2;

	/**
	 * The '<em><b>Hazard</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Safety is lost for good: the state is absorbing.
	 * <!-- end-model-doc -->
	 * @see #HAZARD
	 * @model name="hazard"
	 * @generated
	 * @ordered
	 */
	public static final int HAZARD_VALUE = 3;

	/**
	 * An array of all the '<em><b>State Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final StateKind[] VALUES_ARRAY =
		new StateKind[] {
			OPERATIONAL,
			SAFE,
			DANGEROUS,
			HAZARD,
		};

	/**
	 * A public read-only list of all the '<em><b>State Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<StateKind> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>State Kind</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static StateKind get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			StateKind result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>State Kind</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static StateKind getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			StateKind result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>State Kind</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static StateKind get(int value) {
		switch (value) {
			case OPERATIONAL_VALUE: return OPERATIONAL;
			case SAFE_VALUE: return SAFE;
			case DANGEROUS_VALUE: return DANGEROUS;
			case HAZARD_VALUE: return HAZARD;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private StateKind(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
	  return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //StateKind
