<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phasemark.sirius.feature" label="Phasemark Diagrams" version="1.1.0.qualifier"
    provider-name="Phasemark">
  <description>Graphical editors for Markov safety models. Installs Phasemark and Eclipse Sirius.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <!-- Sirius is required in p2.inf. -->
  <includes id="org.phasemark.feature" version="0.0.0"/>
</feature>
