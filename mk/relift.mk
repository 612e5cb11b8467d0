# vchanged hashes classes with xxHash.
LDLIBS += -lxxhash
