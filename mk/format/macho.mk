# macOS. The library is found through a program's run path, so it can be installed anywhere.

LINK_NAME := lib$(NAME).dylib
SONAME := lib$(NAME).$(MAJOR).dylib
REAL_NAME := lib$(NAME).$(VERSION).dylib
UNDERSCORE := _
GC_SECTIONS := -Wl,-dead_strip
RUN_PATH := -Wl,-rpath,$${libdir}

include mk/format/objects.mk

$(BUILD)/$(LINK_NAME): $(OBJECTS) $(OBJ)/LDFLAGS
	$(link_shared) -dynamiclib $(OBJECTS) -o $@ -Wl,-install_name,@rpath/$(SONAME) \
	    -Wl,-compatibility_version,$(basename $(VERSION)).0,-current_version,$(VERSION) \
	    -Wl,-dead_strip
	@ln -f $@ $(BUILD)/$(SONAME)
