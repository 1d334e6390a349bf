<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phasemark.feature" label="Phasemark" version="1.1.0.qualifier" provider-name="Phasemark">
  <description>Markov safety models: hazard rates, SIL verdicts and problem markers on every save.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.phasemark.solver" version="0.0.0"/>
  <plugin id="org.phasemark.model" version="0.0.0"/>
  <plugin id="org.phasemark.model.edit" version="0.0.0"/>
  <plugin id="org.phasemark.analysis" version="0.0.0"/>
  <plugin id="org.phasemark.exchange" version="0.0.0"/>
  <plugin id="org.phasemark.diagram" version="0.0.0"/>
  <plugin id="org.phasemark.chart" version="0.0.0"/>
  <plugin id="org.phasemark.report" version="0.0.0"/>
  <plugin id="org.phasemark.builder" version="0.0.0"/>
  <plugin id="org.phasemark.editor" version="0.0.0"/>
  <plugin id="org.phasemark.ui" version="0.0.0"/>
  <plugin id="org.phasemark.design" version="0.0.0"/>
</feature>
