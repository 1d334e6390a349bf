<?xml version="1.0" encoding="UTF-8"?>
<!-- The class path of the command line is this bundle and all that its manifest requires. -->
<site>
  <bundle id="org.phasemark.cli"/>
</site>
