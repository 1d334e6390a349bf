<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.eclipse.ui.ide.workbench" name="Phasemark">
      <property name="appName" value="Phasemark"/>
      <property name="aboutText" value="Phasemark: Markov safety models.&#10;Eclipse Public License 2.0"/>
      <property name="aboutImage" value="icons/banner.svg"/>
      <property name="windowImages" value="icons/phasemark.svg,icons/banner.svg"/>
      <property name="preferenceCustomization" value="product.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.phasemark.ui.perspective" name="Safety Modelling" icon="icons/phasemark.svg"
        class="org.phasemark.ui.internal.perspective.SafetyModellingPerspective">
      <description>Edit Markov models, and see their results and problems.</description>
    </perspective>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.phasemark.ui.perspective">
      <newWizardShortcut id="org.phasemark.ui.newProject"/>
      <newWizardShortcut id="org.phasemark.ui.newModel"/>
      <newWizardShortcut id="org.phasemark.ui.newFunction"/>
      <newWizardShortcut id="org.phasemark.ui.newExamples"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.folder"/>
      <viewShortcut id="org.phasemark.ui.results"/>
      <viewShortcut id="org.eclipse.ui.navigator.ProjectExplorer"/>
      <viewShortcut id="org.eclipse.ui.views.ContentOutline"/>
      <viewShortcut id="org.eclipse.ui.views.ProblemView"/>
      <viewShortcut id="org.eclipse.ui.views.PropertySheet"/>
      <viewShortcut id="org.eclipse.ui.views.ProgressView"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <perspectiveShortcut id="org.phasemark.ui.perspective"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.phasemark.ui.views" name="Phasemark"/>
    <view id="org.phasemark.ui.results" name="Results" category="org.phasemark.ui.views" icon="icons/results.svg"
        class="org.phasemark.ui.internal.results.ResultsView"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.phasemark.builder.problem" class="org.phasemark.ui.internal.fix.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.ui.ide.projectNatureImages">
    <image id="org.phasemark.ui.natureImage" natureId="org.phasemark.builder.nature" icon="icons/nature.svg"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.phasemark.ui.wizards" name="Phasemark"/>
    <wizard id="org.phasemark.ui.newProject" name="Safety Modelling Project" category="org.phasemark.ui.wizards"
        icon="icons/phasemark.svg" project="true" finalPerspective="org.phasemark.ui.perspective"
        class="org.phasemark.ui.internal.wizard.NewProjectWizard">
      <description>Create a project whose Markov models are analysed on every save.</description>
    </wizard>
    <wizard id="org.phasemark.ui.newModel" name="Markov Model" category="org.phasemark.ui.wizards"
        icon="platform:/plugin/org.phasemark.model.edit/icons/Model.svg"
        class="org.phasemark.ui.internal.wizard.NewModelWizard">
      <description>Create a Markov model from a template.</description>
    </wizard>
    <wizard id="org.phasemark.ui.newFunction" name="Safety Function" category="org.phasemark.ui.wizards"
        icon="platform:/plugin/org.phasemark.model.edit/icons/SafetyFunction.svg"
        class="org.phasemark.ui.internal.wizard.NewFunctionWizard">
      <description>Create a safety function of IEC 61508 from its votes, data sheets and tests.</description>
    </wizard>
    <wizard id="org.phasemark.ui.newExamples" name="Phasemark Examples" category="org.phasemark.ui.wizards"
        icon="icons/examples.svg" project="true" finalPerspective="org.phasemark.ui.perspective"
        class="org.phasemark.ui.internal.wizard.ExamplesWizard">
      <description>Create a project with railway, reactor and process models.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <commonWizard type="new" wizardId="org.phasemark.ui.newModel" menuGroupId="org.phasemark">
      <enablement>
        <adapt type="org.eclipse.core.resources.IResource">
          <test property="org.eclipse.core.resources.projectNature" value="org.phasemark.builder.nature"/>
        </adapt>
      </enablement>
    </commonWizard>
    <commonWizard type="new" wizardId="org.phasemark.ui.newFunction" menuGroupId="org.phasemark">
      <enablement>
        <adapt type="org.eclipse.core.resources.IResource">
          <test property="org.eclipse.core.resources.projectNature" value="org.phasemark.builder.nature"/>
        </adapt>
      </enablement>
    </commonWizard>
    <actionProvider id="org.phasemark.ui.paste" dependsOn="org.eclipse.ui.navigator.resources.actions.EditActions"
        class="org.phasemark.ui.internal.refactoring.PasteActionProvider">
      <enablement>
        <adapt type="org.eclipse.core.resources.IResource"/>
      </enablement>
    </actionProvider>
    <actionProvider id="org.phasemark.ui.layoutMenu" dependsOn="org.eclipse.ui.navigator.resources.OpenActions"
        class="org.phasemark.ui.internal.LayoutMenu">
      <enablement>
        <and>
          <instanceof value="org.eclipse.core.resources.IFile"/>
          <test property="org.eclipse.core.resources.extension" value="aird"/>
        </and>
      </enablement>
    </actionProvider>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewerActionBinding viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <includes>
        <actionExtension pattern="org.phasemark.ui.paste"/>
        <actionExtension pattern="org.phasemark.ui.layoutMenu"/>
      </includes>
    </viewerActionBinding>
    <viewerActionBinding viewerId="org.eclipse.sirius.ui.tools.views.model.explorer">
      <includes>
        <actionExtension pattern="org.phasemark.ui.paste"/>
        <actionExtension pattern="org.phasemark.ui.layoutMenu"/>
      </includes>
    </viewerActionBinding>
  </extension>

  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.phasemark.ui.rename" name="Markov models and their layouts"
        class="org.phasemark.ui.internal.refactoring.ModelRenameParticipant">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IResource"/>
        </with>
      </enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.phasemark.ui.move" name="Markov models and their layouts"
        class="org.phasemark.ui.internal.refactoring.ModelMoveParticipant">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IResource"/>
        </with>
      </enablement>
    </moveParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.copyParticipants">
    <copyParticipant id="org.phasemark.ui.copy" name="Markov models and their layouts"
        class="org.phasemark.ui.internal.refactoring.ModelCopyParticipant">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IResource"/>
        </with>
      </enablement>
    </copyParticipant>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.phasemark.ui.internal.ManualPages"/>
    <startup class="org.phasemark.ui.internal.Relaunch"/>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.phasemark.ui.wizards" name="Phasemark"/>
    <wizard id="org.phasemark.ui.import" name="Markov Chain or Table" category="org.phasemark.ui.wizards"
        icon="icons/import.svg" class="org.phasemark.ui.internal.exchange.ImportWizard">
      <description>Make a model from files of PRISM or Storm, or from a spreadsheet.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.phasemark.ui.wizards" name="Phasemark"/>
    <wizard id="org.phasemark.ui.export" name="Markov Model" category="org.phasemark.ui.wizards"
        icon="icons/export.svg" class="org.phasemark.ui.internal.exchange.ExportWizard">
      <description>Write a model for PRISM, Storm, Graphviz, a spreadsheet or another EMF tool.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.help.toc">
    <toc file="help/toc.xml" primary="true"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.phasemark.ui.commands" name="Phasemark"/>
    <command id="org.phasemark.ui.enableNature" name="Enable Safety Modelling" categoryId="org.phasemark.ui.commands"
        description="Analyse the project's Markov models on every save"
        defaultHandler="org.phasemark.ui.internal.NatureHandler"/>
    <command id="org.phasemark.ui.disableNature" name="Disable Safety Modelling" categoryId="org.phasemark.ui.commands"
        description="Stop analysing the project's Markov models on save"
        defaultHandler="org.phasemark.ui.internal.NatureHandler"/>
    <command id="org.phasemark.ui.report" name="Report..." categoryId="org.phasemark.ui.commands"
        description="Write the assessor's report on a Markov model, a folder or a project"
        defaultHandler="org.phasemark.ui.internal.exchange.ReportHandler"/>
    <command id="org.phasemark.ui.sweep" name="Sweep..." categoryId="org.phasemark.ui.commands"
        description="Vary one or two parameters of a Markov model"
        defaultHandler="org.phasemark.ui.internal.study.StudyHandler"/>
    <command id="org.phasemark.ui.sensitivity" name="Sensitivity..." categoryId="org.phasemark.ui.commands"
        description="Rank the parameters of a Markov model by their effect"
        defaultHandler="org.phasemark.ui.internal.study.StudyHandler"/>
    <command id="org.phasemark.ui.uncertainty" name="Uncertainty..." categoryId="org.phasemark.ui.commands"
        description="Draw the uncertain parameters of a Markov model at random"
        defaultHandler="org.phasemark.ui.internal.study.StudyHandler"/>
    <command id="org.phasemark.ui.goalSeek" name="Goal Seek..." categoryId="org.phasemark.ui.commands"
        description="Find the value of a parameter that just meets a requirement"
        defaultHandler="org.phasemark.ui.internal.study.StudyHandler"/>
    <command id="org.phasemark.ui.showAsMarkovModel" name="Show as Markov Model" categoryId="org.phasemark.ui.commands"
        description="Add ordinary systems with the numbers of the selected subsystem"
        defaultHandler="org.phasemark.ui.internal.SubsystemExpansionHandler"/>
    <command id="org.phasemark.ui.manual" name="Phasemark Manual" categoryId="org.phasemark.ui.commands"
        defaultHandler="org.phasemark.ui.internal.UserManual"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.phasemark.ui.report" icon="icons/report.svg"/>
    <image commandId="org.phasemark.ui.sweep" icon="icons/sweep.svg"/>
    <image commandId="org.phasemark.ui.sensitivity" icon="icons/sensitivity.svg"/>
    <image commandId="org.phasemark.ui.uncertainty" icon="icons/uncertainty.svg"/>
    <image commandId="org.phasemark.ui.goalSeek" icon="icons/goal.svg"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.phasemark.ui.analysis" label="Analysis" mnemonic="l">
        <visibleWhen checkEnabled="false">
          <or>
            <with variable="activeWorkbenchWindow.activePerspective">
              <equals value="org.phasemark.ui.perspective"/>
            </with>
            <with variable="activeEditorId">
              <equals value="org.phasemark.ui.editor"/>
            </with>
          </or>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="org.phasemark.ui.analysis" label="Analysis">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <instanceof value="org.eclipse.core.resources.IFile"/>
              <test property="org.eclipse.core.resources.extension" value="markov"/>
            </iterate>
          </with>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.phasemark.ui.report" label="Safety Report...">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <or>
              <iterate ifEmpty="false" operator="or">
                <adapt type="org.eclipse.core.resources.IResource">
                  <instanceof value="org.eclipse.core.resources.IContainer"/>
                  <test property="org.eclipse.core.resources.projectNature" value="org.phasemark.builder.nature"/>
                </adapt>
              </iterate>
              <and>
                <not>
                  <count value="1"/>
                </not>
                <iterate ifEmpty="false" operator="or">
                  <instanceof value="org.eclipse.core.resources.IFile"/>
                  <test property="org.eclipse.core.resources.extension" value="markov"/>
                </iterate>
              </and>
            </or>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.phasemark.ui.analysis">
      <command commandId="org.phasemark.ui.report"/>
      <command commandId="org.phasemark.ui.sweep"/>
      <command commandId="org.phasemark.ui.sensitivity"/>
      <command commandId="org.phasemark.ui.uncertainty"/>
      <command commandId="org.phasemark.ui.goalSeek"/>
      <command commandId="org.phasemark.ui.showAsMarkovModel"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.phasemark.ui.analysis">
      <command commandId="org.phasemark.ui.report"/>
      <command commandId="org.phasemark.ui.sweep"/>
      <command commandId="org.phasemark.ui.sensitivity"/>
      <command commandId="org.phasemark.ui.uncertainty"/>
      <command commandId="org.phasemark.ui.goalSeek"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.phasemark.ui.results?after=additions">
      <command commandId="org.phasemark.ui.report"/>
      <command commandId="org.phasemark.ui.sweep"/>
      <command commandId="org.phasemark.ui.sensitivity"/>
      <command commandId="org.phasemark.ui.uncertainty"/>
      <command commandId="org.phasemark.ui.goalSeek"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.phasemark.ui.enableNature" icon="icons/phasemark.svg">
        <visibleWhen checkEnabled="false">
          <iterate ifEmpty="false" operator="or">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <not>
                <test property="org.eclipse.core.resources.projectNature" value="org.phasemark.builder.nature"/>
              </not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.phasemark.ui.disableNature">
        <visibleWhen checkEnabled="false">
          <iterate ifEmpty="false" operator="or">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.projectNature" value="org.phasemark.builder.nature"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=helpStart">
      <command commandId="org.phasemark.ui.manual" icon="icons/phasemark.svg"/>
    </menuContribution>
  </extension>
</plugin>
