<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the package's files under ${stage}, as they will be installed. Run by pom.xml. -->
<project default="stage">
  <property name="jar" location="../app/target/scanwedge.jar"/>
  <property name="share" location="${stage}/usr/share"/>

  <macrodef name="natives">
    <attribute name="architecture"/>
    <attribute name="serial"/>
    <attribute name="jna"/>
    <sequential>
      <unzip src="${jar}" dest="${stage}/usr/lib/scanwedge/@{architecture}" failOnEmptyArchive="true">
        <patternset includes="Linux/@{serial}/*.so com/sun/jna/@{jna}/*.so"/>
        <flattenmapper/>
      </unzip>
    </sequential>
  </macrodef>

  <target name="stage">
    <delete dir="${stage}"/>
    <copy file="${jar}" todir="${share}/scanwedge"/>
    <copy file="../config/jvm.options" todir="${share}/scanwedge"/>
    <copy todir="${share}/scanwedge/samples">
      <fileset dir="../samples"/>
    </copy>
    <copy file="scanwedge" todir="${stage}/usr/bin"/>
    <copy file="usb-gadget" todir="${stage}/usr/lib/scanwedge"/>
    <natives architecture="amd64" serial="x86_64" jna="linux-x86-64"/>
    <natives architecture="arm64" serial="armv8_64" jna="linux-aarch64"/>
    <natives architecture="armhf" serial="armv6hf" jna="linux-arm"/>

    <copy todir="${stage}/lib/systemd/system">
      <fileset dir="systemd" includes="*.service"/>
    </copy>
    <copy file="systemd/view.conf" todir="${share}/scanwedge"/>
    <copy file="debian/udev.rules" tofile="${stage}/lib/udev/rules.d/70-scanwedge.rules"/>
    <copy file="debian/modules-load.conf" tofile="${stage}/usr/lib/modules-load.d/scanwedge.conf"/>
    <copy file="debian/default" tofile="${stage}/etc/default/scanwedge"/>
    <mkdir dir="${stage}/etc/scanwedge"/>
    <java jar="${jar}" fork="true" failonerror="true" logError="true"
          output="${stage}/etc/scanwedge/scanwedge.properties">
      <arg value="settings"/>
    </java>

    <mkdir dir="${share}/man/man1"/>
    <mkdir dir="${share}/bash-completion/completions"/>
    <java classname="org.scanwedge.packaging.CommandDocs" classpath="target/classes:${jar}" fork="true"
          failonerror="true">
      <sysproperty key="scanwedge.samples" value="/usr/share/scanwedge/samples"/>
      <arg file="target/scanwedge.1"/>
      <arg file="${share}/bash-completion/completions/scanwedge"/>
    </java>
    <gzip src="target/scanwedge.1" destfile="${share}/man/man1/scanwedge.1.gz"/>
    <copy todir="${share}/doc/scanwedge">
      <fileset dir="../docs"/>
      <fileset file="../README.md"/>
      <fileset file="debian/copyright"/>
    </copy>
    <!-- The pages lie in one folder here, so their links differ from those in a checkout. -->
    <replace dir="${share}/doc/scanwedge" includes="*.md" encoding="UTF-8">
      <replacefilter token="](docs/" value="]("/>
      <replacefilter token="](LICENSE)" value="](copyright)"/>
      <replacefilter token="](../README.md" value="](README.md"/>
      <replacefilter token="](../samples" value="](../../scanwedge/samples"/>
    </replace>
    <copy todir="${share}/scanwedge/firmware">
      <fileset dir="../hal/firmware" includes="*.c *.h Makefile"/>
    </copy>
  </target>
</project>
