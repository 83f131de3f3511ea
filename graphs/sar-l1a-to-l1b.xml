<graph id="sar-l1a-to-l1b">
  <!--
    Bursts to SAR waveforms.
    gpt sar-l1a-to-l1b.xml -Pinput=PRODUCT -Poutput=l1b.nc
  -->
  <version>1.0</version>
  <node id="Read">
    <operator>Read</operator>
    <parameters>
      <file>${input}</file>
    </parameters>
  </node>
  <node id="DelayDoppler">
    <operator>Altimetry-DelayDoppler</operator>
    <sources>
      <sourceProduct refid="Read"/>
    </sources>
    <parameters>
      <preset>ocean</preset>
    </parameters>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="DelayDoppler"/>
    </sources>
    <parameters>
      <file>${output}</file>
      <formatName>Altimetry-NetCDF</formatName>
    </parameters>
  </node>
  <applicationData id="Presentation">
    <node id="Read"><displayPosition x="20" y="40"/></node>
    <node id="DelayDoppler"><displayPosition x="132" y="40"/></node>
    <node id="Write"><displayPosition x="298" y="40"/></node>
  </applicationData>
</graph>
