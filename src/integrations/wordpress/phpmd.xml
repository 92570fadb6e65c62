<?xml version="1.0"?>
<ruleset name="unit-text">
  <rule ref="rulesets/unusedcode.xml" />
  <rule ref="rulesets/design.xml" />
  <rule ref="rulesets/codesize.xml/CyclomaticComplexity" />
  <rule ref="rulesets/cleancode.xml/DuplicatedArrayKey" />
  <rule ref="rulesets/cleancode.xml/UndefinedVariable" />
</ruleset>
