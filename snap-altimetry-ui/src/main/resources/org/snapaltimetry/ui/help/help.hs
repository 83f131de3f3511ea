<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE helpset PUBLIC "-//Sun Microsystems Inc.//DTD JavaHelp HelpSet Version 2.0//EN"
    "http://java.sun.com/products/javahelp/helpset_2_0.dtd">
<!-- No search view: one without an index stops all of SNAP's help from opening. -->
<helpset version="2.0">
  <title>Altimetry</title>
  <maps>
    <homeID>altimetry</homeID>
    <mapref location="map.jhm"/>
  </maps>
  <view mergetype="javax.help.UniteAppendMerge">
    <name>TOC</name>
    <label>Contents</label>
    <type>javax.help.TOCView</type>
    <data>toc.xml</data>
  </view>
</helpset>
