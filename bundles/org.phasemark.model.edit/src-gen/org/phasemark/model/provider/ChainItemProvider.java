/**
 */
package org.phasemark.model.provider;


import java.util.Collection;
import java.util.List;

import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EStructuralFeature;

import org.eclipse.emf.edit.provider.ComposeableAdapterFactory;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ViewerNotification;

import org.phasemark.model.Chain;
import org.phasemark.model.MarkovFactory;
import org.phasemark.model.MarkovPackage;

/**
 * This is the item provider adapter for a {@link org.phasemark.model.Chain} object.
 * <!-- begin-user-doc -->
 * <!-- end-user-doc -->
 * @generated
 */
public class ChainItemProvider extends MarkovSystemItemProvider {
	/**
	 * This constructs an instance from a factory and a notifier.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ChainItemProvider(AdapterFactory adapterFactory) {
		super(adapterFactory);
	}

	/**
	 * This returns the property descriptors for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
		if (itemPropertyDescriptors == null) {
			super.getPropertyDescriptors(object);

			addBasePropertyDescriptor(object);
		}
		return itemPropertyDescriptors;
	}

	/**
	 * This adds a property descriptor for the Base feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addBasePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Chain_base_feature"),
				 getString("_UI_Chain_base_description"),
				 MarkovPackage.Literals.CHAIN__BASE,
				 true,
				 false,
				 true,
				 null,
				 null,
				 null));
	}

	/**
	 * This specifies how to implement {@link #getChildren} and is used to deduce an appropriate feature for an
	 * {@link org.eclipse.emf.edit.command.AddCommand}, {@link org.eclipse.emf.edit.command.RemoveCommand} or
	 * {@link org.eclipse.emf.edit.command.MoveCommand} in {@link #createCommand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Collection<? extends EStructuralFeature> getChildrenFeatures(Object object) {
		if (childrenFeatures == null) {
			super.getChildrenFeatures(object);
			childrenFeatures.add(MarkovPackage.Literals.CHAIN__OVERRIDES);
			childrenFeatures.add(MarkovPackage.Literals.CHAIN__COUNTERS);
			childrenFeatures.add(MarkovPackage.Literals.CHAIN__STATES);
			childrenFeatures.add(MarkovPackage.Literals.CHAIN__TRANSITIONS);
			childrenFeatures.add(MarkovPackage.Literals.CHAIN__EXTERNAL);
		}
		return childrenFeatures;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EStructuralFeature getChildFeature(Object object, Object child) {
		// Check the type of the specified child object and return the proper feature to use for
		// adding (see {@link AddCommand}) it as a child.

		return super.getChildFeature(object, child);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected boolean shouldComposeCreationImage() {
		return true;
	}

	/**
	 * This returns the label text for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getText(Object object) {
		String label = ((Chain)object).getName();
		return label == null || label.length() == 0 ?
			getString("_UI_Chain_type") :
			getString("_UI_Chain_type") + " " + label;
	}


	/**
	 * This handles model notifications by calling {@link #updateChildren} to update any cached
	 * children and by creating a viewer notification, which it passes to {@link #fireNotifyChanged}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void notifyChanged(Notification notification) {
		updateChildren(notification);

		switch (notification.getFeatureID(Chain.class)) {
			case MarkovPackage.CHAIN__BASE:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), false, true));
				return;
			case MarkovPackage.CHAIN__OVERRIDES:
			case MarkovPackage.CHAIN__COUNTERS:
			case MarkovPackage.CHAIN__STATES:
			case MarkovPackage.CHAIN__TRANSITIONS:
			case MarkovPackage.CHAIN__EXTERNAL:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), true, false));
				return;
		}
		super.notifyChanged(notification);
	}

	/**
	 * This adds {@link org.eclipse.emf.edit.command.CommandParameter}s describing the children
	 * that can be created under this object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected void collectNewChildDescriptors(Collection<Object> newChildDescriptors, Object object) {
		super.collectNewChildDescriptors(newChildDescriptors, object);

		newChildDescriptors.add
			(createChildParameter
				(MarkovPackage.Literals.CHAIN__OVERRIDES,
				 MarkovFactory.eINSTANCE.createParameterOverride()));

		newChildDescriptors.add
			(createChildParameter
				(MarkovPackage.Literals.CHAIN__COUNTERS,
				 MarkovFactory.eINSTANCE.createCounter()));

		newChildDescriptors.add
			(createChildParameter
				(MarkovPackage.Literals.CHAIN__STATES,
				 MarkovFactory.eINSTANCE.createState()));

		newChildDescriptors.add
			(createChildParameter
				(MarkovPackage.Literals.CHAIN__TRANSITIONS,
				 MarkovFactory.eINSTANCE.createTransition()));

		newChildDescriptors.add
			(createChildParameter
				(MarkovPackage.Literals.CHAIN__EXTERNAL,
				 MarkovFactory.eINSTANCE.createExternalChain()));
	}

}
