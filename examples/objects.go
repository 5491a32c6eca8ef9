// Objects of each encoding, a string handed back, and a failure, with cgo.
//
//	go run objects.go
package main

// #cgo pkg-config: sds
// #include <robj.h>
// #include <sds_extra.h>
import "C"

import (
	"fmt"
	"log"
	"unsafe"
)

// lend gives C the address and length of bytes that it only reads during the call.
func lend(bytes []byte) (unsafe.Pointer, C.size_t) {
	if len(bytes) == 0 {
		return nil, 0
	}
	return unsafe.Pointer(&bytes[0]), C.size_t(len(bytes))
}

// value copies the bytes of a string object of any encoding.
func value(object *C.robj) []byte {
	var digits [C.LONG_STR_SIZE]C.char
	var size C.size_t
	start := C.robjBytes(object, &digits[0], &size)
	return append([]byte(nil), unsafe.Slice((*byte)(unsafe.Pointer(start)), size)...)
}

// toJSON has C build a string, copies it into Go's heap, and frees it.
func toJSON(bytes []byte) (string, error) {
	s, err := C.sdsempty()
	if s == nil {
		return "", err
	}
	defer func() { C.sdsfree(s) }() // wherever it is by then

	start, size := lend(bytes)
	grown, err := C.sdsAppendJson(s, start, size)
	if grown == nil {
		return "", err
	}
	s = grown
	return string(unsafe.Slice((*byte)(unsafe.Pointer(s)), C.sdslen(s))), nil
}

func main() {
	for _, text := range []string{"-42", "café\x00\r\n"} {
		start, size := lend([]byte(text))
		object := C.tryObjectEncoding(C.createStringObject((*C.char)(start), size))
		json, err := toJSON(value(object))
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("type %d, %s, stamp %d, refcount %d: %s\n", C.robjType(object),
			C.GoString(C.strEncoding(C.robjEncoding(object))), C.robjStamp(object),
			C.robjRefCount(object), json)
		C.decrRefCount(object)
	}

	s := C.sdsfromlonglong(7)
	defer C.sdsfree(s)
	if grown, err := C.sdsgrowzero(s, C.SIZE_MAX); grown == nil {
		fmt.Printf("%v, and the string is still %s\n", err, C.GoString(s))
	}
}
