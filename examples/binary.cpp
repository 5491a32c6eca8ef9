// Binary data through a string and an object, with unique_ptr to free them.
//   c++ -std=c++17 binary.cpp $(pkg-config --cflags --libs sds)
#include <iostream>
#include <memory>
#include <new>
#include <string_view>

#include <robj.h>

using namespace std::literals;

using String = std::unique_ptr<char, decltype(&sdsfree)>;
using Object = std::unique_ptr<robj, decltype(&decrRefCount)>;

static String own(sds s) { return s ? String(s, sdsfree) : throw std::bad_alloc(); }

static void append(String &s, std::string_view bytes) {
    // On success the old pointer is gone; on failure `s` still owns it.
    String grown = own(sdscatlen(s.get(), bytes.data(), bytes.size()));
    s.release();
    s = std::move(grown);
}

int main() {
    String s = own(sdsempty());
    append(s, "caf\xc3\xa9\0"sv);
    append(s, "\xff\r\n"sv);

    Object object(createStringObject(s.get(), sdslen(s.get())), decrRefCount);
    auto value = static_cast<sds>(object->ptr);
    String quoted = own(sdscatrepr(sdsempty(), value, sdslen(value)));
    std::cout << strEncoding(object->encoding) << ' ' << quoted.get() << '\n';
}
