<graph id="rdsar-l1a-to-l2">
  <!--
    Bursts to pulse-limited waveforms, and those to range, wave height and sigma0.
    gpt rdsar-l1a-to-l2.xml -Pinput=PRODUCT -Poutput=l2.nc
  -->
  <version>1.0</version>
  <node id="Read">
    <operator>Read</operator>
    <parameters>
      <file>${input}</file>
    </parameters>
  </node>
  <node id="RDSAR">
    <operator>Altimetry-RDSAR</operator>
    <sources>
      <sourceProduct refid="Read"/>
    </sources>
    <parameters>
      <preset>ocean</preset>
    </parameters>
  </node>
  <node id="Brown">
    <operator>Altimetry-Brown</operator>
    <sources>
      <sourceProduct refid="RDSAR"/>
    </sources>
    <parameters>
      <preset>ocean</preset>
    </parameters>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="Brown"/>
    </sources>
    <parameters>
      <file>${output}</file>
      <formatName>Altimetry-NetCDF</formatName>
    </parameters>
  </node>
</graph>
