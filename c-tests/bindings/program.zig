//! A string that is appended to itself, which hiredis's sds gets wrong.
const c = @import("c");

export fn main() c_int {
    const append = if (@hasDecl(c, "sdscatsds")) c.sdscatsds else c.sdsrs_sdscatsds;
    var s = c.sdsrs_sdsnewlen("a\x00b", 3);
    for (0..12) |_| s = append(s, s);
    const bytes: [*]const u8 = @ptrCast(s);
    for (0..3 * 4096) |i| if (bytes[i] != "a\x00b"[i % 3]) return 1;
    c.sdsrs_sdsfree(s);
    return 0;
}
