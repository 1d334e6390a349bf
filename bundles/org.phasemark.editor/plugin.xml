<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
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
