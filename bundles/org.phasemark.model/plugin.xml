<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:phasemark:markov:1" class="org.phasemark.model.MarkovPackage" genModel="model/markov.genmodel"/>
  </extension>
</plugin>
