//! What a server does around its objects, for a program that has no server.

use core::ffi::{c_int, c_ulonglong};

use super::constants::{MAXMEMORY_FLAG_LFU, MAXMEMORY_FLAG_NO_SHARED_INTEGERS};
use crate::{
    c_api::arguments::{NewObject, OwnedObject, into_string},
    platform::{heap, host},
};

/// Sets the process's eviction policy, one of the MAXMEMORY policies; it starts as
/// MAXMEMORY_NO_EVICTION. It picks the stamp of `initObjectLRUOrLFU`. With a `maxmemory` other than
/// 0, an LRU or LFU policy also stops values from sharing integers. Nothing is ever evicted.
#[unsafe(export_name = symbol!(robjSetEvictionPolicy))]
pub extern "C" fn robjSetEvictionPolicy(maxmemory: c_ulonglong, policy: c_int) {
    let shares_integers = maxmemory == 0 || policy & MAXMEMORY_FLAG_NO_SHARED_INTEGERS == 0;
    host::set_policy(shares_integers, policy & MAXMEMORY_FLAG_LFU != 0);
}

/// Takes a reference to `o`, and returns the only reference to a raw object of the same value,
/// whose `ptr` may be changed and grown. That is `o` itself if it is already raw and unshared.
#[must_use]
#[unsafe(export_name = symbol!(robjUnshareString))]
pub extern "C" fn robjUnshareString(o: OwnedObject) -> NewObject {
    let mut object = into_string(o, "robjUnshareString");
    heap::or_abort(|on_failure| object.unshare(on_failure));
    Some(object)
}
