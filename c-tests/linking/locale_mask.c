/* Given less than the whole mask, musl's newlocale allocates, and opens the files of LANG's locale. */
#include <locale.h>
#include <robj.h>

static int whole, partial;

locale_t __real_newlocale(int mask, const char *name, locale_t base);
locale_t __wrap_newlocale(int mask, const char *name, locale_t base) {
    ++*(mask == LC_ALL_MASK ? &whole : &partial);
    return __real_newlocale(mask, name, base);
}

int main(void) {
    long double value;
    return !(string2ld("0x1.8p1", 7, &value) && value == 3 && whole > 0 && partial == 0);
}
