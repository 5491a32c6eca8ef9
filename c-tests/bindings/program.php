<?php
// Every byte of an object's value comes back, a NUL too.
$sds = FFI::cdef(file_get_contents($argv[1]), "libsds.so.1");

$object = $sds->sdsrs_createStringObject("a\0b", 3);
$digits = $sds->new("char[21]");
$len = $sds->new("size_t");
$start = $sds->sdsrs_robjBytes($object, $digits, FFI::addr($len));
$value = FFI::string($start, $len->cdata);
$sds->sdsrs_decrRefCount($object);
exit($value === "a\0b" ? 0 : 1);
