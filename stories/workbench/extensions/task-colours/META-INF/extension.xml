<?xml version="1.0" encoding="UTF-8"?>
<extension xmlns="http://jcp.org/jsr/198/extension-manifest" id="workbench.task-colours" version="1.0.0">
  <name>Task highlighting</name>
  <owner>Panelwork</owner>
  <description>Highlights TODO and FIXME in the editor. F8 goes to the next one.</description>
  <dependencies>
    <import version="1.0">workbench.tasks</import>
  </dependencies>
</extension>
