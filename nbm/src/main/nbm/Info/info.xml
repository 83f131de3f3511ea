<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//NetBeans//DTD Autoupdate Module Info 2.5//EN"
    "http://www.netbeans.org/dtds/autoupdate-info-2_5.dtd">
<module codenamebase="${module.id}" distribution="" downloadsize="0" license="GPL-3.0-or-later"
        needsrestart="true">
  <manifest OpenIDE-Module="${module.id}"
            OpenIDE-Module-Name="${module.name}"
            OpenIDE-Module-Display-Category="${module.category}"
            OpenIDE-Module-Short-Description="${module.summary}"
            OpenIDE-Module-Long-Description="${module.summary}"
            OpenIDE-Module-Specification-Version="${project.version}"
            OpenIDE-Module-Java-Dependencies="Java > 17"
            OpenIDE-Module-Module-Dependencies="${module.dependencies}"
            AutoUpdate-Show-In-Client="true"/>
  <license name="GPL-3.0-or-later"><![CDATA[${module.licence}]]></license>
</module>
