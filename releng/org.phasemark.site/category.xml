<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="phasemark" label="Phasemark"/>
  <feature id="org.phasemark.feature">
    <category name="phasemark"/>
  </feature>
  <feature id="org.phasemark.sirius.feature">
    <category name="phasemark"/>
  </feature>

  <!-- The libraries that a stock Eclipse may lack. p2 installs only those that the feature needs. -->
  <bundle id="com.google.gson"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.jfree.chart"/>
</site>
