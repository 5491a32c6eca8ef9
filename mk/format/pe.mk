# Windows, with MinGW: a DLL, and the import library that a program links against.

LINK_NAME := lib$(NAME).dll.a
SONAME := lib$(NAME)-$(MAJOR).dll
EXE := .exe
GC_SECTIONS := -Wl,--gc-sections

include mk/format/objects.mk

$(BUILD)/$(LINK_NAME): $(OBJECTS) exports.txt $(OBJ)/LDFLAGS
	@printf '%s\n' EXPORTS $(patsubst %SDS_NOINIT,'%SDS_NOINIT DATA',$(if $(SYMBOL_PREFIX),$(PREFIXED_SYMBOLS),$(SYMBOLS) $(PLAIN_NAMES))) > $(OBJ)/$(NAME).def
	$(link_shared) -shared -static-libgcc $(OBJECTS) $(OBJ)/$(NAME).def -o $(BUILD)/$(SONAME) \
	    -Wl,--out-implib,$@,--gc-sections
