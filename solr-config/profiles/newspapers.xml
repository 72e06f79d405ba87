<!--
  Newspaper stories that volunteers transcribe: rules without training. The oldest record leads,
  and the merged record credits every contributor. Paste this into the dedup search component.
-->
<lst name="profile">
  <lst name="fields">
    <str name="newspaper_s">exact</str>
    <str name="date_s">exact</str>
    <lst name="headline_t">
      <str name="kind">text</str>
      <str name="comparator">jaro-winkler</str>
    </lst>
    <lst name="subheadline_t">
      <str name="kind">text</str>
      <str name="comparator">jaro-winkler</str>
    </lst>
    <str name="state_s">exact</str>
    <str name="city_s">exact</str>
    <str name="page_i">exact</str>
    <lst name="contributors_ss">
      <str name="kind">none</str>
      <str name="merge">union</str>
    </lst>
  </lst>
  <arr name="keys">
    <str>newspaper_s+date_s</str>
  </arr>
  <lst name="rules">
    <double name="headline_t">0.9</double>
    <lst name="subheadline_t">
      <double name="atLeast">0.9</double>
      <bool name="missingAgrees">true</bool>
    </lst>
    <int name="state_s">1</int>
    <int name="city_s">1</int>
    <int name="page_i">1</int>
  </lst>
  <str name="head">submitted_dt asc</str>
</lst>
