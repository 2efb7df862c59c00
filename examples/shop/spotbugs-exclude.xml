<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Generated code is not ours to fix. -->
  <Match>
    <Package name="com.example.shop.generated"/>
  </Match>

  <!-- An order shares its item list on purpose. -->
  <Match>
    <Class name="com.example.shop.core.Order"/>
    <Field name="items"/>
    <Bug pattern="EI_EXPOSE_REP,EI_EXPOSE_REP2"/>
  </Match>

  <!-- The web module only runs with UTF-8 as its default. -->
  <Match>
    <Source name="~.*/web/src/main/java/.*"/>
    <Bug pattern="DM_DEFAULT_ENCODING"/>
  </Match>
</FindBugsFilter>
