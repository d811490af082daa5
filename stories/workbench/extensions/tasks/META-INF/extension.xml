<?xml version="1.0" encoding="UTF-8"?>
<extension xmlns="http://jcp.org/jsr/198/extension-manifest" id="workbench.tasks" version="1.0.0">
  <name>Task rules</name>
  <owner>Panelwork</owner>
  <description>Lists TODO and FIXME notes among the problems, and adds a wizard that writes one.</description>
  <dependencies>
    <import version="1.0">workbench</import>
  </dependencies>
</extension>
