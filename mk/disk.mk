# Protecting files. These too are linked statically, because vdrive travels inside jars.
LDLIBS += -l:libseccomp.a -l:libnettle.a
