/* Stops with a string of each header and an object of each encoding in view. */
#include <robj.h>
#include <stdlib.h>

/* A header that is wider than its string needs. */
static sds placed(char *room, char kind) { return sdsnewplacement(room, 40, kind, "a\0b\0", 4); }

static void stop(size_t size) { (void)size, abort(); }

int main(void) {
    char rooms[4][40];
    sds tiny = sdsnewlen("a\0b\0", 4), none = NULL;
    sds wide[] = {placed(rooms[0], SDS_TYPE_8), placed(rooms[1], SDS_TYPE_16),
                  placed(rooms[2], SDS_TYPE_32), placed(rooms[3], SDS_TYPE_64)};
    const_sds large = sdsgrowzero(sdsnew("start"), 1000000);
    sds broken = sdsnew("broken");
    broken[-1] = 7;
    robj *integer = createStringObjectFromLongLong(-123456), *embstr = createStringObject("hi", 2);
    robj *raw = createRawStringObject("a\0b", 3), *list = createObject(OBJ_LIST, (void *)0x10);
    list->encoding = OBJ_ENCODING_LISTPACK;

    sdsSetOomHandler(stop);
    return !sdsgrowzero(tiny, SIZE_MAX - 99) && none && *wide && large && integer && embstr && raw;
}
