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

  <extension point="org.eclipse.ui.editors">
    <editor id="org.phasemark.ui.editor" name="Markov Model Editor" default="true"
        icon="platform:/plugin/org.phasemark.model.edit/icons/Model.svg"
        class="org.phasemark.ui.internal.editor.MarkovEditor"
        contributorClass="org.phasemark.ui.internal.editor.MarkovEditorContributor">
      <contentTypeBinding contentTypeId="org.phasemark.model.markov"/>
    </editor>
  </extension>
</plugin>
