<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.eclipse.ui.ide.workbench" name="Phasemark">
      <property name="appName" value="Phasemark"/>
      <property name="aboutText" value="Phasemark: Markov safety models.&#10;Eclipse Public License 2.0"/>
      <property name="preferenceCustomization" value="product.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.phasemark.ui.perspective" name="Safety Modelling"
        class="org.phasemark.ui.internal.SafetyModellingPerspective"/>
  </extension>
</plugin>
