%module bindings
%{
#include <stddef.h>
#include <sds_ffi.h>
%}

%typemap(in) const void * {
    if (!($1 = PyBytes_AsString($input))) SWIG_fail;
}

%include <sds_ffi.h>
