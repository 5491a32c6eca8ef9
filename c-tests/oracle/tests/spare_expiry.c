/* When blocks.c raises an alarm over Valkey's `hasexpire` bit, with stand-ins for the server and the
 * driver. On the C library's malloc, one side's block may have room for an expiry by chance. */
#include <assert.h>
#include <setjmp.h>
#include <stdlib.h>

#include "../blocks.c"

Api api[SIDES];
bool same_size_classes, same_version = true;
static jmp_buf alarm_raised;
static robj objects[SIDES];
static long long our_expiry = -1;

static sds get_key(const robj *o) { return (void)o, NULL; }
static long long get_expiry(const robj *o) { return o == &objects[OURS] ? our_expiry : -1; }

void *server_symbol(const char *name, const char *other) {
    const char *wanted = other ? other : name;
    if (!strcmp(wanted, "objectGetKey")) return get_key;
    return strcmp(wanted, "objectGetExpire") ? NULL : get_expiry;
}

void differ(const char *what, long long ours, long long stock) {
    (void)what, (void)ours, (void)stock, longjmp(alarm_raised, 1);
}
void count_entries(bool is_on) { (void)is_on; }
void same_string(sds pair[SIDES]) { (void)pair, abort(); }
void same_bytes(const void *ours, const void *stock, size_t len) { (void)ours, (void)stock, (void)len, abort(); }

/* For two ints whose words differ in one bit of the second half. */
static bool raises_alarm(int bit) {
    objects[STOCK] = objects[OURS] = (robj){.encoding = OBJ_ENCODING_INT, .refcount = 8};
    objects[OURS].refcount ^= 1 << bit;
    if (setjmp(alarm_raised)) return true;
    assert(!same_block((robj *[]){&objects[OURS], &objects[STOCK]}));
    return false;
}

int main(void) {
    enum { HAS_EXPIRE, HAS_KEY };
    find_layout();
    assert(!raises_alarm(HAS_EXPIRE) && raises_alarm(HAS_KEY));
    our_expiry = 1000;
    assert(raises_alarm(HAS_EXPIRE));
    our_expiry = -1, same_size_classes = true;
    assert(raises_alarm(HAS_EXPIRE));
}
