<?xml version="1.0"?>
<ruleset name="unit-text">
  <exclude-pattern>generated.php</exclude-pattern>
  <rule ref="PSR12" />
  <rule ref="PSR1.Files.SideEffects">
    <!-- WordPress runs this file to start the plugin. -->
    <exclude-pattern>unit-text.php</exclude-pattern>
  </rule>
  <rule ref="Generic.PHP.RequireStrictTypes" />
  <rule ref="Generic.PHP.DeprecatedFunctions" />
  <rule ref="Generic.PHP.NoSilencedErrors" />
  <rule ref="Squiz.PHP.Eval" />
  <rule ref="Squiz.PHP.NonExecutableCode" />
</ruleset>
