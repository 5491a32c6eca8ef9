#include <robj.h>

int main(void) { return stringObjectLen(createStringObject("abc", 3)) != 77; }
