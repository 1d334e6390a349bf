<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.phasemark.editor.model" name="Editing a Markov Model" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.phasemark.editor.commands" name="Markov Model"/>
    <command id="org.phasemark.editor.openDeclaration" name="Open Declaration" categoryId="org.phasemark.editor.commands"
        description="Shows where a name is declared"
        defaultHandler="org.phasemark.editor.navigation.FocusCommandHandler"/>
    <command id="org.phasemark.editor.findReferences" name="Find References" categoryId="org.phasemark.editor.commands"
        description="Lists the uses of a name in the workspace"
        defaultHandler="org.phasemark.editor.navigation.FocusCommandHandler"/>
    <command id="org.phasemark.editor.duplicate" name="Duplicate" categoryId="org.phasemark.editor.commands"
        description="Adds copies of the selected elements"
        defaultHandler="org.phasemark.editor.navigation.FocusCommandHandler"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.phasemark.editor.openDeclaration" sequence="F3" contextId="org.phasemark.editor.model"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.phasemark.editor.findReferences" sequence="M1+M2+G" contextId="org.phasemark.editor.model"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <!-- Not Ctrl+D, which deletes in Sirius. -->
    <key commandId="org.phasemark.editor.duplicate" sequence="M1+M2+C" contextId="org.phasemark.editor.model"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.phasemark.editor.references" name="References" category="org.phasemark.ui.views"
        icon="icons/function.svg" class="org.phasemark.editor.navigation.ReferencesView"/>
  </extension>

  <!-- Workspaces store the id, so it does not follow the name of this bundle. -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.phasemark.ui.editor" name="Markov Model Editor" default="true"
        icon="platform:/plugin/org.phasemark.model.edit/icons/Model.svg"
        class="org.phasemark.editor.MarkovEditor"
        contributorClass="org.phasemark.editor.MarkovEditorContributor">
      <contentTypeBinding contentTypeId="org.phasemark.model.markov"/>
    </editor>
  </extension>
</plugin>
