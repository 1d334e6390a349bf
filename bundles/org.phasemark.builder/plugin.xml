<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="problem" name="Markov Model Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
    <attribute name="uri"/>
    <attribute name="feature"/>
    <attribute name="rule"/>
  </extension>

  <extension id="exportProblem" name="Markov Export Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
  </extension>

  <extension id="nature" name="Safety Modelling" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="org.phasemark.builder.MarkovNature"/>
    </runtime>
    <builder id="org.phasemark.builder.builder"/>
  </extension>

  <extension id="builder" name="Markov Model Builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true">
      <run class="org.phasemark.builder.MarkovBuilder"/>
    </builder>
  </extension>
</plugin>
