<?xml version="1.0"?>
<!DOCTYPE shelf [
<!ELEMENT shelf (jar+)>
<!ELEMENT jar (#PCDATA)>
<!ATTLIST jar size (small|large) "small" year CDATA #REQUIRED>
<!ENTITY fruit "quince">
]>
<shelf>
  <!-- the oldest first -->
  <jar year="2019">&fruit; jelly</jar>
  <jar size="large" year="2021"><![CDATA[plum & port]]></jar>
  <jar size="huge">pickled walnuts</jar>
</shelf>
