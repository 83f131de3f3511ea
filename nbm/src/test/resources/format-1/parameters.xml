<graph id="format-1">
  <!-- Every parameter of release 1.0, as SNAP saves it. Later releases must still take it all. -->
  <version>1.0</version>
  <node id="read">
    <operator>Read</operator>
    <parameters><file>${input}</file></parameters>
  </node>
  <node id="dd">
    <operator>Altimetry-DelayDoppler</operator>
    <sources><sourceProduct refid="read"/></sources>
    <parameters>
      <preset>ocean</preset>
      <beamForming>approximate</beamForming>
      <burstWindow>none</burstWindow>
      <zeroPadding/>
      <postingRate>20</postingRate>
      <focusPoints/>
      <windowReference>surface</windowReference>
      <includeZeros>true</includeZeros>
      <minLookAngle/>
      <maxLookAngle/>
      <antennaWeighting>false</antennaWeighting>
      <antennaWeightFile/>
      <surfaceWeightWidth/>
      <surfaceWeightFile/>
      <perBeamScaleFactor>false</perBeamScaleFactor>
      <sigma0PatternFile/>
      <stackStatistics>false</stackStatistics>
      <subStackSize>5</subStackSize>
      <outputStacks>false</outputStacks>
      <region/>
      <startTime/>
      <stopTime/>
      <instrumentFile/>
      <calFile/>
    </parameters>
  </node>
  <node id="samosa">
    <operator>Altimetry-SAMOSA</operator>
    <sources><sourceProduct refid="dd"/></sources>
    <parameters>
      <preset>ocean</preset>
      <model/>
      <basisFunctions>tabulated</basisFunctions>
      <responseArea/>
      <azimuthPtrWidth/>
      <skewness>0</skewness>
      <surfaceSlope>0</surfaceSlope>
      <meanSquareSlope/>
      <ellipticalAntenna>true</ellipticalAntenna>
      <dopplerCentre>recorded</dopplerCentre>
      <speckleWeighting/>
      <removeNoiseBias/>
      <noiseMethod/>
      <firstGate>12</firstGate>
      <lastGate>115</lastGate>
      <normalisationWidth>1</normalisationWidth>
      <maxMisfit>4</maxMisfit>
      <rangePtrWidth>0.513</rangePtrWidth>
      <pitchBias/>
      <rollBias/>
      <neighbours/>
      <interferenceMasking/>
      <specularFit/>
      <correctionsFile/>
      <correctionSet>ocean</correctionSet>
      <ellipsoid>wgs84</ellipsoid>
      <rangeBias>0</rangeBias>
      <swhBias>0</swhBias>
      <includeWaveforms>false</includeWaveforms>
      <region/>
      <startTime/>
      <stopTime/>
      <instrumentFile/>
    </parameters>
  </node>
  <node id="sigma0">
    <operator>Altimetry-Sigma0</operator>
    <sources><sourceProduct refid="samosa"/></sources>
    <parameters>
      <sigma0Method>radar-equation</sigma0Method>
      <atmosphericCorrection>true</atmosphericCorrection>
      <systemBias>false</systemBias>
      <sigma0Bias>0</sigma0Bias>
      <radarCrossSection>false</radarCrossSection>
    </parameters>
  </node>
  <node id="average">
    <operator>Altimetry-Average</operator>
    <sources><sourceProduct refid="sigma0"/></sources>
    <parameters>
      <averageRate>1</averageRate>
      <outlierThreshold>3</outlierThreshold>
    </parameters>
  </node>
  <node id="rdsar">
    <operator>Altimetry-RDSAR</operator>
    <sources><sourceProduct refid="read"/></sources>
    <parameters>
      <preset>ocean</preset>
      <zeroPadding/>
      <adjustFai>true</adjustFai>
      <verticalAlignment>false</verticalAlignment>
      <region/>
      <startTime/>
      <stopTime/>
      <instrumentFile/>
      <calFile/>
    </parameters>
  </node>
  <node id="brown">
    <operator>Altimetry-Brown</operator>
    <sources><sourceProduct refid="rdsar"/></sources>
    <parameters>
      <preset>ocean</preset>
      <estimator>mle3</estimator>
      <besselOrder/>
      <pointResponse/>
      <fixedEpoch/>
      <fixedSwh/>
      <fixedAmplitude/>
      <fixedMispointing/>
      <fixedNoise/>
      <speckleWeighting/>
      <removeNoiseBias/>
      <noiseMethod/>
      <firstGate>12</firstGate>
      <lastGate>115</lastGate>
      <normalisationWidth>1</normalisationWidth>
      <maxMisfit>4</maxMisfit>
      <rangePtrWidth>0.513</rangePtrWidth>
      <pitchBias/>
      <rollBias/>
      <correctionsFile/>
      <correctionSet>ocean</correctionSet>
      <ellipsoid>wgs84</ellipsoid>
      <rangeBias>0</rangeBias>
      <swhBias>0</swhBias>
      <includeWaveforms>false</includeWaveforms>
      <region/>
      <startTime/>
      <stopTime/>
      <instrumentFile/>
    </parameters>
  </node>
  <node id="ocog">
    <operator>Altimetry-OCOG</operator>
    <sources><sourceProduct refid="dd"/></sources>
    <parameters>
      <ocogThreshold/>
      <correctionsFile/>
      <correctionSet>ocean</correctionSet>
      <ellipsoid>wgs84</ellipsoid>
      <rangeBias>0</rangeBias>
      <swhBias>0</swhBias>
      <includeWaveforms>false</includeWaveforms>
      <region/>
      <startTime/>
      <stopTime/>
      <instrumentFile/>
    </parameters>
  </node>
  <node id="write-sar">
    <operator>Write</operator>
    <sources><sourceProduct refid="average"/></sources>
    <parameters><file>${output}-sar.nc</file><formatName>Altimetry-NetCDF</formatName></parameters>
  </node>
  <node id="write-rdsar">
    <operator>Write</operator>
    <sources><sourceProduct refid="brown"/></sources>
    <parameters><file>${output}-rdsar.nc</file><formatName>Altimetry-NetCDF</formatName></parameters>
  </node>
  <node id="write-ocog">
    <operator>Write</operator>
    <sources><sourceProduct refid="ocog"/></sources>
    <parameters><file>${output}-ocog.nc</file><formatName>Altimetry-NetCDF</formatName></parameters>
  </node>
</graph>
