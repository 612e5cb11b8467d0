<?xml version="1.0"?>
<!-- Makes Maven call the extension, and fills its fields. -->
<component-set>
  <components>
    <component>
      <role>org.apache.maven.AbstractMavenLifecycleParticipant</role>
      <role-hint>vlift</role-hint>
      <implementation>vlift.maven.Extension</implementation>
      <requirements>
        <requirement>
          <role>org.apache.maven.project.ProjectDependenciesResolver</role>
          <field-name>resolver</field-name>
        </requirement>
        <requirement>
          <role>org.eclipse.aether.RepositorySystem</role>
          <field-name>repositories</field-name>
        </requirement>
      </requirements>
    </component>
  </components>
</component-set>
